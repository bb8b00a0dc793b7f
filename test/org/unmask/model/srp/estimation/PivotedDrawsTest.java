package org.unmask.model.srp.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.FitSettings;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.life.FamilySettings;
import org.unmask.model.ModelKinds;
import org.unmask.task.Result;
import org.unmask.task.fit.FitAnalysis;
import org.unmask.testing.Fits;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class PivotedDrawsTest {
    /** Only a tenth of the valve seats fail, so the ridge is strongly curved. */
    @ParameterizedTest
    @MethodSource("shapedFamilies")
    void drawsSpanTheProfileLimitsOfReliability(Family family) {
        var settings =
                Fits.sockets(16).with(FamilySettings.DISTRIBUTION, family.id()).with(FitSettings.AGES, "500");
        Result fit =
                new FitAnalysis<>(ModelKinds.SRP, settings).run(Tables.dataSet("valve-seats.csv"), Execution.SERIAL);
        Cells profile = Tables.rows(fit.table("reliability")).get(0);
        double[] failed = fit.models().get(0).draws().stream()
                .mapToDouble(draw -> 1 - ((RenewalModel) draw).life().reliability(500))
                .sorted()
                .toArray();
        assertThat(failed[10]).isCloseTo(1 - profile.number("upper"), withinPercentage(2.5));
        assertThat(failed[389]).isCloseTo(1 - profile.number("lower"), withinPercentage(2.5));
    }

    static List<Family> shapedFamilies() {
        return List.of(Families.WEIBULL, Families.GAMMA, Families.LOGNORMAL, Families.LOGLOGISTIC);
    }
}
