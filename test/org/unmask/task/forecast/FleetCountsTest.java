package org.unmask.task.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unmask.task.forecast.ForecastAnalysisTest.assertClose;
import static org.unmask.task.forecast.ForecastAnalysisTest.run;
import static org.unmask.task.forecast.ForecastAnalysisTest.total;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.life.Families;
import org.unmask.setting.Settings;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.task.Result;

class FleetCountsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            age,Installed base,price / 10,400,12 / 20,700,40 @ 1100 @
            age,units in field / 10,400 / 20,400 @ 800 @
            age,price / 10,400 / 20,700 @ 2 @
            serial,age,kpl / a,10,400 / b,20,450 @ 2 @
            age,kpl / 10,400 / 20,700 @ 1100 @ "kpl" was taken as
            age,kpl / 10,2019 / 20,2021 @ 2 @ "kpl" was not used
            age,kpl,hinta / 10,400,3 / 20,700,90 @ 2 @ "kpl" and "hinta" were not used
            """)
    void countsBesideAgesAreUsedOrDoubted(String fleet, int units, String doubt) {
        var model = ComponentModel.series(List.of(new Component("pump", Families.EXPONENTIAL.of(0.001))));
        Result result = run(Settings.DEFAULTS, model, fleet.replace(" / ", "\n"));
        assertClose(total(result), -units * Math.expm1(-0.36));
        assertThat(result.warnings()).hasSize(doubt == null ? 0 : 1).allMatch(text -> text.contains(doubt));
    }
}
