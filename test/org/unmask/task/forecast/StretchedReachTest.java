package org.unmask.task.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.unmask.execution.Execution;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Settings;
import org.unmask.task.Result;
import org.unmask.testing.GeneratedFit;
import org.unmask.testing.Tables;

/** How far an accelerated test reaches depends on the stress of the units that are forecast. */
class StretchedReachTest {
    private static List<String> warnings(Result fit, String fleet) {
        Settings settings =
                Settings.DEFAULTS.with(ForecastSettings.PERIOD, "100").with(ForecastSettings.PERIODS, "1");
        return new ForecastAnalysis(settings)
                .run(fit.models(), Tables.of(fleet), Execution.SERIAL)
                .warnings();
    }

    @Test
    void aHotUnitOutgrowsTheDataSoonerThanACoolOne() {
        String options = "--covariate=celsius:arrhenius --interval=wald";
        Result fit = GeneratedFit.of(ModelKinds.MASKED, Tables.dataSet("motorettes.csv"), options)
                .run();
        assertThat(warnings(fit, "age,celsius\n3000,220")).anyMatch(text -> text.contains("forecast extrapolates"));
        assertThat(warnings(fit, "age,celsius\n17000,130")).noneMatch(text -> text.contains("forecast extrapolates"));
    }
}
