package org.unmask.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.inference.Estimate;
import org.unmask.inference.Quantity;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.life.Families;
import org.unmask.life.FamilySettings;
import org.unmask.life.Lifetime;
import org.unmask.message.EstimationException;
import org.unmask.model.masked.MaskedKind;
import org.unmask.setting.Settings;
import org.unmask.system.ComponentModel;
import org.unmask.task.fit.Inference;
import org.unmask.testing.Fits;
import org.unmask.testing.Tables;

/** How often the default 95% limits of Masked Series Fit hold the truth when failures are few. */
public final class FewFailuresStudy {
    private static final Lifetime WEIBULL = Families.WEIBULL.of(2, 100);

    /** The age at which each unit leaves the test, given the ascending ages at which all would fail. */
    @FunctionalInterface
    private interface Stop {
        double end(double[] ages, SplittableRandom random);
    }

    /**
     * @param lives of the components; the limits are those of the first
     * @param inspections how many there are up to a unit's end; 0 if failures are seen at once
     * @param stress by which the life of every other unit is divided; unless it is 1, the fit has it as a covariate
     */
    private record Design(String name, List<Lifetime> lives, int units, Stop stop, int inspections, double stress) {
        Design(String name, Lifetime life, int units, Stop stop) {
            this(name, List.of(life), units, stop, 0, 1);
        }
    }

    private record Failure(double age, int cause, double stress) {}

    private FewFailuresStudy() {}

    private static Design atFailure(Lifetime life, int failure, int units) {
        String name = "failure " + failure + " of " + units;
        return new Design(name, life, units, (ages, random) -> ages[failure - 1]);
    }

    private static Design atAge(Lifetime life, int expected, int units) {
        double end = life.quantile(expected / (double) units);
        return new Design("an age, " + expected + " of " + units + " expected", life, units, (ages, random) -> end);
    }

    private static List<Design> designs() {
        Lifetime lognormal = Families.LOGNORMAL.of(4, 0.5);
        Lifetime gamma = Families.GAMMA.of(3, 30);
        return List.of(
                atFailure(WEIBULL, 4, 200),
                atFailure(WEIBULL, 5, 200),
                atFailure(WEIBULL, 4, 10),
                atFailure(WEIBULL, 5, 5),
                atFailure(WEIBULL, 3, 30),
                atFailure(WEIBULL, 10, 50),
                atFailure(WEIBULL, 26, 200),
                atFailure(lognormal, 4, 30),
                atFailure(Families.LOGLOGISTIC.of(3, 100), 5, 30),
                atFailure(gamma, 4, 30),
                atFailure(Families.EXPONENTIAL.of(0.01), 4, 30),
                atFailure(Families.LFR.of(0.005, 0.0002), 5, 30),
                atAge(WEIBULL, 5, 200),
                atAge(WEIBULL, 5, 8),
                atAge(lognormal, 5, 30),
                atAge(gamma, 5, 30),
                new Design("random ages, about 5 of 100", WEIBULL, 100, (ages, random) -> random.nextDouble(40)),
                new Design("random ages, about 5 of 10", WEIBULL, 10, (ages, random) -> random.nextDouble(170)),
                new Design("5 inspections, about 7 of 30", List.of(WEIBULL), 30, (ages, random) -> 52, 5, 1),
                new Design(
                        "failure 10 of 50, two causes",
                        List.of(WEIBULL, Families.WEIBULL.of(1.2, 200)),
                        50,
                        (ages, random) -> ages[9],
                        0,
                        1),
                new Design("failure 8 of 12, two stresses", List.of(WEIBULL), 12, (ages, random) -> ages[7], 0, 1.3));
    }

    public static void main(String[] args) {
        Trials trials = Trials.of(args, 1500, 500_001);
        MarkdownTable.header("Life", "Stopped at", "Fitted", "Shape", "Scale", "B10", "B50", "Reliability");
        List<Design> designs = designs();
        for (int row = 0; row < designs.size(); row++) {
            Design design = designs.get(row);
            Lifetime truth = design.lives.get(0);
            List<Quantity<Lifetime>> quantities = quantities(truth);
            List<Proportion> covered =
                    quantities.stream().map(each -> new Proportion()).toList();
            for (long seed : trials.seeds()) {
                try {
                    Uncertainty<ComponentModel> limits = fit(design, Seeds.stream(seed, row));
                    for (int i = 0; i < quantities.size(); i++) {
                        Quantity<Lifetime> quantity = quantities.get(i);
                        Estimate e = limits.estimate(
                                quantity.of(model -> model.components().get(0).life()));
                        covered.get(i).add(e.lower() <= quantity.value(truth) && quantity.value(truth) <= e.upper());
                    }
                } catch (EstimationException refused) {
                    continue;
                }
            }
            Stream<Object> lead = Stream.of(
                    truth.family().title(), design.name, covered.get(0).trials());
            MarkdownTable.row(Stream.concat(lead, covered.stream()).toArray());
        }
    }

    /** The first and last coordinate's parameters, two B-lives, and the reliability at the true B5. */
    private static List<Quantity<Lifetime>> quantities(Lifetime truth) {
        List<Quantity<Lifetime>> quantities = new ArrayList<>();
        var coordinates = truth.family().coordinates();
        for (var parameter : List.of(coordinates.get(0), coordinates.get(coordinates.size() - 1))) {
            int place = truth.family().parameters().indexOf(parameter);
            quantities.add(Quantity.in(parameter.domain(), life -> life.parameters()[place]));
        }
        double age = truth.quantile(0.05);
        quantities.add(Quantity.positive(life -> life.quantile(0.1)));
        quantities.add(Quantity.positive(life -> life.quantile(0.5)));
        quantities.add(Quantity.reliability(life -> life.cumulativeHazard(age)));
        return quantities;
    }

    /** A test with fewer than two failures of some cause is not counted, since it says nothing of a shape. */
    private static Uncertainty<ComponentModel> fit(Design design, SplittableRandom random) {
        List<Failure> failures = IntStream.range(0, design.units)
                .mapToObj(unit -> draw(design.lives, unit % 2 == 0 ? 1 : design.stress, random))
                .sorted(Comparator.comparingDouble(Failure::age))
                .toList();
        double[] ages = failures.stream().mapToDouble(Failure::age).toArray();
        int[] seen = new int[design.lives.size()];
        var csv = new StringBuilder("stress,time,status,last_ok,candidates\n");
        for (Failure failure : failures) {
            double end = design.stop.end(ages, random);
            csv.append(failure.stress + ",");
            if (failure.age > end) {
                csv.append(end + ",survived,,\n");
                continue;
            }
            seen[failure.cause]++;
            double step = end / design.inspections;
            double passed = Math.floor(failure.age / step);
            csv.append(
                    design.inspections == 0
                            ? failure.age + ",failed,"
                            : (passed + 1) * step + ",failed-before," + passed * step);
            csv.append(",part" + failure.cause + "\n");
        }
        if (Arrays.stream(seen).anyMatch(count -> count < 2)) {
            throw new EstimationException("Too few failures");
        }
        Settings settings = Settings.DEFAULTS.with(
                FamilySettings.DISTRIBUTION, design.lives.get(0).family().id());
        if (design.stress != 1) {
            settings = settings.with(CovariateSettings.COVARIATE, "stress:log").with(CovariateSettings.USE, "stress=1");
        }
        var kind = new MaskedKind();
        var data = Fits.read(kind, settings, Tables.of(csv.toString()));
        return Inference.of(
                        kind.fitter(settings),
                        data,
                        FitSettings.of(settings),
                        BayesSettings.of(settings),
                        Execution.SERIAL)
                .estimation()
                .uncertainty();
    }

    private static Failure draw(List<Lifetime> lives, double stress, SplittableRandom random) {
        Failure first = new Failure(Double.POSITIVE_INFINITY, 0, stress);
        for (int j = 0; j < lives.size(); j++) {
            double age = lives.get(j).draw(0, random) / stress;
            first = age < first.age ? new Failure(age, j, stress) : first;
        }
        return first;
    }
}
