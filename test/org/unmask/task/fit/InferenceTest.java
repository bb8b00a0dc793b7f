package org.unmask.task.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Fit;
import org.unmask.inference.Likelihood;
import org.unmask.inference.Model;
import org.unmask.inference.Quantity;
import org.unmask.inference.Resampling;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.ModelFit;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.Summary;
import org.unmask.message.EstimationException;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Table;

/** The methods serve a model that the product does not know: the odds of success in independent trials. */
class InferenceTest {
    private static final int SUCCESSES = 60;
    private static final int FAILURES = 140;
    private static final NamedQuantity<Odds> SHARE =
            new NamedQuantity<>("", "share", Quantity.probability(odds -> odds.value / (1 + odds.value)));

    private record Odds(double value) implements Model {
        @Override
        public double[] parameters() {
            return new double[] {value};
        }

        @Override
        public Odds withParameters(double[] parameters) {
            return new Odds(parameters[0]);
        }
    }

    /** The coordinate is the log odds. Odds above the ceiling overflow. */
    private record Trials(double ceiling) implements Fitter<Void, Odds>, ModelFit<Odds>, Likelihood<Odds> {
        @Override
        public Bounds bounds() {
            return Bounds.between(-30, 30);
        }

        @Override
        public Expansion expand(double[] point) {
            double share = 1 / (1 + Math.exp(-point[0]));
            int all = SUCCESSES + FAILURES;
            return new Expansion(
                    SUCCESSES * Math.log(share) + FAILURES * Math.log1p(-share),
                    new double[] {SUCCESSES - all * share},
                    new double[][] {{-all * share * (1 - share)}});
        }

        @Override
        public Odds model(double[] point) {
            return new Odds(Math.exp(point[0]) > ceiling ? Double.POSITIVE_INFINITY : Math.exp(point[0]));
        }

        @Override
        public String modelName() {
            return "odds";
        }

        @Override
        public Fields check(List<Column> columns) {
            throw new UnsupportedOperationException();
        }

        @Override
        public List<Group<Void>> read(Table input, Execution execution) {
            throw new UnsupportedOperationException();
        }

        @Override
        public ModelFit<Odds> maximise(Void data, long seed, Execution execution) {
            return this;
        }

        @Override
        public Fit<Odds> maximum() {
            return Fit.of(this, List.of(new double[] {0}));
        }

        @Override
        public Summary summary() {
            return Summary.of(modelName(), "ml", SUCCESSES + FAILURES, FAILURES, maximum());
        }

        @Override
        public double oldestAge() {
            return 1;
        }

        @Override
        public Optional<Resampling<Odds>> resampling() {
            return Optional.of(new Resampling<>(
                    new double[] {SUCCESSES, FAILURES}, counts -> Optional.of(new Odds(counts[0] / counts[1]))));
        }

        @Override
        public GroupFit<Odds> describe(Estimation<Odds> estimation, Execution execution) {
            return new GroupFit<>(
                    estimation,
                    ParameterEstimates.of(List.of(SHARE), estimation.uncertainty(), execution),
                    oldestAge());
        }
    }

    private static GroupFit<Odds> fit(double ceiling, String interval) {
        Settings settings =
                Settings.DEFAULTS.with(FitSettings.INTERVAL, interval).with(FitSettings.REPLICATES, "4000");
        return Inference.describe(
                new Trials(ceiling), null, FitSettings.of(settings), BayesSettings.of(settings), Execution.SERIAL);
    }

    private static Estimate share(String interval) {
        return fit(Double.MAX_VALUE, interval).parameters().get("", "share");
    }

    @Test
    void waldAndProfileLimitsHaveTheirClosedForms() {
        assertThat(share("wald").stdError()).isCloseTo(Math.sqrt(0.3 * 0.7 / 200), withinPercentage(1e-3));
        Estimate profile = share("profile");
        for (double limit : new double[] {profile.lower(), profile.upper()}) {
            assertThat(2 * (SUCCESSES * Math.log(0.3 / limit) + FAILURES * Math.log(0.7 / (1 - limit))))
                    .isCloseTo(3.841459, within(1e-3));
        }
    }

    /** A limit from 4,000 replicates has a standard error of 0.0014, and a share moves in steps of 0.005. */
    @Test
    void bootstrapLimitsAreTheBinomialQuantiles() {
        var resampled = new BinomialDistribution(200, 0.3);
        Estimate percentile = share("percentile");

        assertThat(percentile.lower()).isCloseTo(resampled.inverseCumulativeProbability(0.025) / 200.0, within(0.0075));
        assertThat(percentile.upper()).isCloseTo(resampled.inverseCumulativeProbability(0.975) / 200.0, within(0.0075));
        assertThat(fit(Double.MAX_VALUE, "bca").section("").notes())
                .contains("Limits are 95% BCa bootstrap limits from 4,000 replicates, of which none failed.");
    }

    /** The ceiling lies one standard error above the estimate, and so below 15.9% of the draws. */
    @Test
    void drawsThatAreNotFiniteAreLeftOutAndCounted() {
        GroupFit<Odds> fit = fit(3 / 7.0 * Math.exp(Math.sqrt(1.0 / SUCCESSES + 1.0 / FAILURES)), "wald");

        assertThat(fit.draws()).hasSize(400 - 63).allMatch(draw -> Double.isFinite(draw.value));
        assertThat(fit.warnings()).singleElement().asString().startsWith("63 of the 400 draws");
    }

    @Test
    void anEstimateThatIsNotFiniteIsRefused() {
        assertThatThrownBy(() -> fit(0.1, "wald")).isInstanceOf(EstimationException.class);
    }
}
