package org.unmask.model.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.BayesSettings.Sampling;
import org.unmask.kind.fit.FitSettings;
import org.unmask.life.FamilySettings;
import org.unmask.message.InputException;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.task.fit.FitAnalysis;
import org.unmask.testing.Fits;
import org.unmask.testing.PosteriorGrid;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class MaskedPosteriorTest {
    private static final Sampling SHORT = new Sampling(2, 600, 200, 1);
    private static final Settings MIXED = Settings.DEFAULTS.with(Distributions.BY_COMPONENT, "b=exponential");
    private static final List<String> SARHANS = List.of(
            "1.alpha=triangular(0.5,3.5)",
            "1.beta=triangular(0.3,2.7)",
            "2.alpha=triangular(0.2,1.8)",
            "2.beta=triangular(0.8,4.2)");

    private static final Table SMALL = Tables.of("""
            time,status,candidates,count,entry,last_ok
            1.2,failed,a,1,0,
            2.5,failed,a,2,0,
            3.1,failed,a|b,1,1,
            0.4,failed,b,1,0,
            1.7,failed,a|b,2,0,
            2.2,failed,b,1,0,
            3.0,failed-before,a|b,2,0,2
            3.5,survived,,4,0.5,
            """);

    private static Result fit(Table table, Settings distributions, List<String> priors, Sampling size) {
        var settings = Fits.bayes(distributions, size, priors).with(FitSettings.AGES, "0.8");
        return new FitAnalysis<>(ModelKinds.MASKED, settings).run(table, Execution.SERIAL);
    }

    /** The likelihood of the small table, written out. */
    private static double logLikelihood(double shape, double scale, double rate) {
        DoubleUnaryOperator first = t -> shape / scale * Math.pow(t / scale, shape - 1);
        DoubleUnaryOperator all = t -> Math.pow(t / scale, shape) + rate * t;
        double hazards = Math.log(first.applyAsDouble(1.2))
                + 2 * Math.log(first.applyAsDouble(2.5))
                + Math.log(first.applyAsDouble(3.1) + rate)
                + 2 * Math.log(rate)
                + 2 * Math.log(first.applyAsDouble(1.7) + rate)
                + 2 * Math.log(-Math.expm1(all.applyAsDouble(2) - all.applyAsDouble(3)));
        double[][] atRisk = {
            {1.2, 1}, {2.5, 2}, {3.1, 1}, {1, -1}, {0.4, 1}, {1.7, 2}, {2.2, 1}, {2, 2}, {3.5, 4}, {0.5, -4}
        };
        for (double[] row : atRisk) {
            hazards -= row[1] * all.applyAsDouble(row[0]);
        }
        return hazards;
    }

    @Test
    void agreesWithQuadratureForMaskedInspectedAndLateRows() {
        List<String> priors = List.of("shape=lognormal(0.5,0.5)", "a.scale=normal(4,1.5)", "rate=lognormal(-2,1)");
        var shape = new LogNormalDistribution(0.5, 0.5);
        var scale = new NormalDistribution(4, 1.5);
        var rate = new LogNormalDistribution(-2, 1);
        PosteriorGrid.assertAgrees(
                fit(SMALL, MIXED, priors, SHORT),
                31,
                v -> logLikelihood(v[0], v[1], v[2])
                        + shape.logDensity(v[0])
                        + scale.logDensity(v[1])
                        + rate.logDensity(v[2]));
    }

    @Test
    void theSamplerAgreesWithSarhansClosedForm() {
        Result result = fit(
                Tables.dataSet("sarhan-2004-1.csv"),
                Settings.DEFAULTS.with(FamilySettings.DISTRIBUTION, "lfr"),
                SARHANS,
                SHORT);
        List<Cells> risks = Tables.rows(result.table("risks"));
        List<Cells> draws = Tables.rows(result.table("draws"));
        List<Cells> diagnostics = Tables.rows(result.table("diagnostics"));
        assertThat(risks).hasSize(7).allMatch(row -> row.text("exact").equals("true"));
        // Sarhan's Table 7, which is right to three decimals.
        double[] published = {2.117, 1.514, 1.078, 2.493};
        for (int j = 0; j < published.length; j++) {
            double sum = 0;
            for (int i = j; i < draws.size(); i += published.length) {
                sum += draws.get(i).number("value");
            }
            assertThat(risks.get(j).number("estimate")).isCloseTo(published[j], within(1e-3));
            assertThat(sum * published.length / draws.size())
                    .isCloseTo(
                            risks.get(j).number("estimate"),
                            within(4 * diagnostics.get(j).number("mc_error")));
        }
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < draws.size(); i += published.length) {
            double reliability = Math.exp(-0.8 * draws.get(i).number("value")
                    - 0.32 * draws.get(i + 1).number("value"));
            sum += reliability;
            squares += Math.pow(reliability - risks.get(4).number("estimate"), 2);
        }
        double count = draws.size() / (double) published.length;
        double risk = risks.get(4).number("risk");
        assertThat(sum / count).isCloseTo(risks.get(4).number("estimate"), within(4 * Math.sqrt(risk / 400)));
        assertThat(squares / count).isCloseTo(risk, within(0.25 * risk));
    }

    /** Three failures among many survivors leave a long, curved funnel, in which log scale has a usable mean. */
    @Test
    void followsTheFunnelOfFewFailures() {
        Table table = Tables.of("time,status,count\n0.2,failed,1\n0.5,failed,1\n0.9,failed,1\n1,survived,300\n");
        Result result = fit(table, Settings.DEFAULTS, List.of("scale=lognormal(4,5)"), SHORT);
        double mass = 0;
        double sum = 0;
        double squares = 0;
        for (double logShape = -4; logShape < 3; logShape += 0.02) {
            for (double logScale = -1; logScale < 35; logScale += 0.02) {
                double shape = Math.exp(logShape);
                double ages = Math.pow(0.2, shape) + Math.pow(0.5, shape) + Math.pow(0.9, shape) + 300;
                double weight = Math.exp(3 * (logShape - shape * logScale)
                        + shape * Math.log(0.2 * 0.5 * 0.9)
                        - ages * Math.exp(-shape * logScale)
                        - logShape * logShape / 4.5
                        - (logScale - 4) * (logScale - 4) / 50);
                mass += weight;
                sum += weight * logScale;
                squares += weight * logScale * logScale;
            }
        }
        double sd = Math.sqrt(squares / mass - sum * sum / mass / mass);
        double sampled = Tables.rows(result.table("draws")).stream()
                .filter(row -> row.text("parameter").equals("scale"))
                .mapToDouble(row -> Math.log(row.number("value")))
                .average()
                .orElseThrow();
        double size = Tables.rows(result.table("diagnostics")).get(1).number("ess_bulk");
        assertThat(size).isGreaterThan(600);
        assertThat(sampled).isCloseTo(sum / mass, within(4 * sd / Math.sqrt(size)));
    }

    @Test
    void countsGiveWhatRepeatedRowsGive() {
        Table counted = Tables.of("time,candidates,count\n1,a,2\n2,a|b,3\n4,b,1\n");
        Table repeated = Tables.of("time,candidates\n2,a|b\n1,a\n4,b\n2,b|a\n1,a\n2,a|b\n");
        var size = new Sampling(2, 40, 40, 2);
        assertThat(Tables.rows(fit(repeated, MIXED, List.of(), size).table("summary")))
                .isEqualTo(Tables.rows(fit(counted, MIXED, List.of(), size).table("summary")));
    }

    @Test
    void warnsOfTooFewDrawsOfPriorsThatRuleAndOfPriorsInAnotherUnit() {
        var few = new Sampling(2, 50, 50, 1);
        assertThat(fit(SMALL, MIXED, List.of(), few).warnings())
                .anyMatch(text -> text.contains("worth fewer than 400"));
        assertThat(fit(SMALL, MIXED, List.of("rate=uniform(5,10)"), few).warnings())
                .anyMatch(text -> text.startsWith("The priors disagree with the data"));
        Table lone = Tables.of("time,candidates\n1,a\n2,a\n3,a\n3.5,a\n4,a|b\n5,a\n");
        assertThat(fit(lone, Settings.DEFAULTS, List.of(), SHORT).warnings())
                .anyMatch(text -> text.startsWith("The data say little about") && text.contains("scale of b"))
                .noneMatch(text -> text.contains("priors disagree"));
    }

    @Test
    void refusesPriorsThatCannotApply() {
        assertThatThrownBy(() -> fit(SMALL, MIXED, List.of("b.shape=gamma(2,1)"), SHORT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("\"b.shape\"")
                .hasMessageContaining("\"a.shape\", \"a.scale\" and \"b.rate\"");
        assertThatThrownBy(() -> fit(SMALL, MIXED, List.of("rate=uniform(-2,0)"), SHORT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("allows no positive value");
    }
}
