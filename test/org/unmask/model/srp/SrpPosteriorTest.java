package org.unmask.model.srp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.converter.ConvertWith;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.BayesSettings.Sampling;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.life.FamilySettings;
import org.unmask.model.ModelKinds;
import org.unmask.model.srp.estimation.LikelihoodMethod;
import org.unmask.model.srp.estimation.SocketFleet;
import org.unmask.setting.Settings;
import org.unmask.table.OutputTable;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;
import org.unmask.task.fit.FitAnalysis;
import org.unmask.testing.FamilyByName;
import org.unmask.testing.Fits;
import org.unmask.testing.PosteriorGrid;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class SrpPosteriorTest {

    /** Three systems of two sockets, each socket renewed about twice. */
    private static final Table RENEWED = Tables.of("""
            system,time,end
            a,1.9,7
            a,3.1,7
            a,4.0,7
            a,6.2,7
            a,6.6,7
            b,2.4,6
            b,2.9,6
            b,5.5,6
            c,0.8,8
            c,3.6,8
            c,4.1,8
            c,6.9,8
            c,7.7,8
            """);

    private static Result fit(Settings settings, Table table) {
        return new FitAnalysis<>(ModelKinds.SRP, settings).run(table, Execution.SERIAL);
    }

    /** With a gamma prior of shape 3 and scale 1 on every parameter. */
    private static void assertAgreesWithQuadrature(Settings settings, Sampling size, Table table, int points) {
        List<String> priors = settings.get(FamilySettings.DISTRIBUTION).parameters().stream()
                .map(parameter -> parameter.name() + "=gamma(3,1)")
                .toList();
        Result result = fit(Fits.bayes(settings, size, priors), table);
        var systems = Fits.read(ModelKinds.SRP, settings, table);
        var fleet = new SocketFleet(systems, LikelihoodMethod.EXACT);
        var prior = new GammaDistribution(3, 1);
        PosteriorGrid.assertAgrees(result, points, values -> {
            double[] terms = fleet.logLikelihoods(
                    system -> settings.get(FamilySettings.DISTRIBUTION).of(values),
                    org.unmask.model.srp.estimation.ParticleSampling.NONE,
                    Execution.SERIAL);
            return Arrays.stream(terms).sum()
                    + Arrays.stream(values).map(prior::logDensity).sum();
        });
    }

    @ParameterizedTest
    @MethodSource("org.unmask.life.Families#basic")
    void agreesWithQuadratureForEveryFamily(Family family) {
        var settings = Fits.sockets(2).with(FamilySettings.DISTRIBUTION, family.id());
        assertAgreesWithQuadrature(settings, new Sampling(2, 700, 200, 1), RENEWED, 41);
    }

    @Test
    void agreesWithQuadratureWhenEverySystemIsSampled() {
        var settings = Fits.sockets(2).with(LikelihoodMethod.LIKELIHOOD, "sampled");
        assertAgreesWithQuadrature(settings, new Sampling(4, 3000, 200, 1), RENEWED, 41);
    }

    @Test
    void agreesWithQuadratureAfterManyRenewals() {
        Table table = Tables.dataSet("sim-srp-renewed.csv");
        assertAgreesWithQuadrature(Fits.sockets(4), new Sampling(2, 500, 50, 1), table, 15);
    }

    private static Table rescaled(Table table, double factor) {
        return new OutputTable(
                new TableSpec("input", table.columns()),
                sink -> table.forEachRow(row -> {
                    Object[] cells = new Object[table.columns().size()];
                    Arrays.setAll(cells, i -> i > 0 && row.cell(i) instanceof Double age ? age * factor : row.cell(i));
                    sink.add(cells);
                }));
    }

    @ParameterizedTest
    @CsvSource({"WEIBULL, 1e7", "LOGNORMAL, 1e-6", "LFR, 1e5", "EXPONENTIAL, 1e-4"})
    void defaultPriorsDoNotDependOnTheTimeUnit(@ConvertWith(FamilyByName.class) Family family, double factor) {
        // Without burn-in nothing is tuned, so rounding cannot send the chains apart.
        var settings = Fits.bayes(
                Fits.sockets(2).with(FamilySettings.DISTRIBUTION, family.id()), new Sampling(2, 50, 0, 1), List.of());
        Result plain = fit(settings, RENEWED);
        Result scaled = fit(settings, rescaled(RENEWED, factor));
        assertThat(Tables.parameter(scaled, "", "b10").number("estimate") / factor)
                .isCloseTo(Tables.parameter(plain, "", "b10").number("estimate"), withinPercentage(1e-3));
        assertThat(Tables.summary(scaled).number("lpml") + 13 * Math.log(factor))
                .isCloseTo(Tables.summary(plain).number("lpml"), within(1e-4));
    }

    /** Rodrigues et al., Tables 6 and 7. */
    @Test
    void theCylindersInYearsAreLognormalAsInThePaper() {
        Table years = rescaled(Tables.dataSet("cylinders-156.csv"), 1 / 365.0);
        var settings = Fits.bayes(Fits.sockets(16), new Sampling(2, 400, 50, 1), List.of())
                .with(BayesSettings.DEFAULT_PRIORS, "gamma");
        Result lognormal = fit(settings.with(FamilySettings.DISTRIBUTION, "lognormal"), years);
        assertThat(Tables.parameter(lognormal, "", "mu").number("estimate")).isCloseTo(2.25, within(0.015));
        assertThat(Tables.parameter(lognormal, "", "sigma").number("estimate")).isCloseTo(0.546, within(0.01));
        double lpml = Tables.summary(lognormal).number("lpml");
        for (Family other : List.of(Families.GAMMA, Families.LOGLOGISTIC, Families.WEIBULL, Families.EXPONENTIAL)) {
            assertThat(Tables.summary(fit(settings.with(FamilySettings.DISTRIBUTION, other.id()), years))
                            .number("lpml"))
                    .isLessThan(lpml - 1);
        }
        List<Cells> ordinates = Tables.rows(lognormal.table("cpo"));
        assertThat(ordinates).hasSize(120);
        assertThat(ordinates.stream().mapToDouble(row -> row.number("log_cpo")).sum())
                .isCloseTo(lpml, within(1e-8));
    }
}
