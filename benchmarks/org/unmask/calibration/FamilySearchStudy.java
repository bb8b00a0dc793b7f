package org.unmask.calibration;

import static org.unmask.life.Families.GENGAMMA;
import static org.unmask.life.Families.LOGNORMAL3;
import static org.unmask.life.Families.WEIBULL3;
import static org.unmask.life.Families.WEIBULL_DEFECTIVE;
import static org.unmask.life.Families.WEIBULL_MIXTURE;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.life.ExtendedFamily;
import org.unmask.life.FailureAges;
import org.unmask.life.FamilySettings;
import org.unmask.life.Lifetime;
import org.unmask.model.ModelKinds;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Objective;
import org.unmask.setting.Settings;
import org.unmask.testing.Fits;

/** How often the fit of an extended family is beaten by climbs from 50 random starts under the same guard. */
public final class FamilySearchStudy {
    private static final int STARTS = 50;
    private static final double BEATEN_BY = 0.01;
    private static final Maximiser CLIMB = new Maximiser(1e-8, 150);

    /** How the true life of each data set is drawn, and a start for its failures. */
    private record Design(
            ExtendedFamily family,
            Function<RandomGenerator, Lifetime> truth,
            BiFunction<double[], RandomGenerator, Lifetime> start) {}

    private static final List<Design> DESIGNS = List.of(
            new Design(
                    WEIBULL3,
                    r -> WEIBULL3.of(between(0.9, 5, r), 1, r.nextDouble(2)),
                    (ages, r) -> WEIBULL3.of(between(1, 10, r), near(ages, r), r.nextDouble(ages[0]))),
            new Design(
                    LOGNORMAL3,
                    r -> LOGNORMAL3.of(0, between(0.2, 1.5, r), r.nextDouble(2)),
                    (ages, r) -> LOGNORMAL3.of(Math.log(near(ages, r)), between(0.1, 3, r), r.nextDouble(ages[0]))),
            new Design(
                    GENGAMMA,
                    r -> GENGAMMA.of(0, between(0.2, 1.2, r), r.nextDouble(-1.5, 2.5)),
                    (ages, r) -> GENGAMMA.of(Math.log(near(ages, r)), between(0.1, 3, r), r.nextDouble(-4, 4))),
            new Design(
                    WEIBULL_DEFECTIVE,
                    r -> WEIBULL_DEFECTIVE.of(r.nextDouble(0.15, 0.95), between(0.5, 4, r), 1),
                    (ages, r) -> WEIBULL_DEFECTIVE.of(r.nextDouble(0.02, 1), between(0.3, 10, r), near(ages, r))),
            new Design(
                    WEIBULL_MIXTURE,
                    r -> WEIBULL_MIXTURE.of(
                            r.nextDouble(0.1, 0.7), between(0.7, 4, r), between(0.08, 0.6, r), between(1.5, 6, r), 1),
                    (ages, r) -> WEIBULL_MIXTURE.of(
                            r.nextDouble(0.02, 0.98),
                            between(0.3, 20, r),
                            near(ages, r),
                            between(0.3, 20, r),
                            near(ages, r))));

    private FamilySearchStudy() {}

    public static void main(String[] args) {
        Trials trials = Trials.of(args, 200, 5001);
        MarkdownTable.header("Family", "Data sets", "Fit is beaten", "Fit beats the search", "Largest loss");
        for (int row = 0; row < DESIGNS.size(); row++) {
            Design design = DESIGNS.get(row);
            int index = row;
            double[] losses = Arrays.stream(trials.seeds())
                    .mapToDouble(seed -> loss(design, Seeds.stream(seed, index)))
                    .toArray();
            MarkdownTable.row(
                    design.family.id(),
                    losses.length,
                    Arrays.stream(losses).filter(loss -> loss > BEATEN_BY).count(),
                    Arrays.stream(losses).filter(loss -> loss < -BEATEN_BY).count(),
                    Math.max(0, Math.rint(100 * Arrays.stream(losses).max().orElseThrow()) / 100));
        }
    }

    /** By how much the search's log-likelihood exceeds the fit's. */
    private static double loss(Design design, RandomGenerator random) {
        CensoredSample sample = sample(design.truth.apply(random), random);
        double[] ages = sample.failures();
        var failures = new FailureAges(
                Arrays.stream(ages)
                        .mapToObj(age -> new FailureAges.Failure(age, age, 1))
                        .toList(),
                List.of(),
                ages[0],
                true);
        ExtendedFamily family = design.family;
        Objective likelihood = sample.likelihood(family, family.guardedBounds(failures));
        double best = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < STARTS; i++) {
            Maximum end =
                    CLIMB.maximise(likelihood, design.start.apply(ages, random).coordinates());
            if (end.converged() && family.admits(family.at(end.point(), 0), failures)) {
                best = Math.max(best, end.value());
            }
        }
        Settings settings = Settings.DEFAULTS.with(FamilySettings.DISTRIBUTION, family.id());
        var data = Fits.read(ModelKinds.MASKED, settings, sample.table());
        var fit = ModelKinds.MASKED
                .fitter(settings)
                .maximise(data, 1, Execution.SERIAL)
                .maximum();
        return Double.isFinite(best) ? best - fit.logLikelihood() : 0;
    }

    /** From 40 to 250 units, watched to one age or to random ages, of which at least 12 fail. */
    private static CensoredSample sample(Lifetime truth, RandomGenerator random) {
        while (true) {
            double failing = truth.populations().stream()
                    .mapToDouble(each -> each.share())
                    .sum();
            double end = truth.quantile(failing * random.nextDouble(0.5, 0.999));
            boolean isStaggered = random.nextBoolean();
            var sample = CensoredSample.draw(
                    truth,
                    (int) between(40, 250, random),
                    () -> isStaggered ? end * random.nextDouble(0.5, 2) : end,
                    random);
            if (sample.failures().length >= 12) {
                return sample;
            }
        }
    }

    /** Evenly on a logarithmic scale. */
    private static double between(double least, double most, RandomGenerator random) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    private static double near(double[] ages, RandomGenerator random) {
        return ages[random.nextInt(ages.length)] * between(0.8, 2, random);
    }
}
