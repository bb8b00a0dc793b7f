package org.unmask.kind.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeStatus;
import org.unmask.inference.MatchingPrior;
import org.unmask.inference.Model;
import org.unmask.inference.Models;
import org.unmask.inference.Quantity;
import org.unmask.inference.Scale;
import org.unmask.life.Lifetime;

/**
 * The prior that makes limits hold for a life table with few failures.
 *
 * <p>If a test is stopped at a failure, or runs until all have failed, the prior that is flat in the location and in
 * the log spread of log life gives the exact limits. If instead most units are taken out at ages that were set
 * beforehand, the number of failures is Poisson, and the prior gains the factor sqrt(share failed) / spread. Between
 * the two, that factor has as its power the share of the risk that was run by units whose observation did not end with
 * a failure.
 */
public final class FewFailures {
    /** With more failures, plain profile limits cover 94% or more, however the test was stopped. */
    private static final int MOST_FAILURES = 25;

    /** The cost of the correction grows with the cube of the number of parameters. */
    private static final int MOST_PARAMETERS = 12;

    private final LifeData data;
    private final Model fitted;
    private final IntFunction<double[]> conditions;

    private FewFailures(LifeData data, Model fitted, IntFunction<double[]> conditions) {
        this.data = data;
        this.fitted = fitted;
        this.conditions = conditions;
    }

    /**
     * Empty if failures are many, or unless the lives, which are in series, have only shapes and scales.
     *
     * @param conditions each row's values of the model's covariates
     */
    public static <M extends Model> Optional<MatchingPrior<M>> prior(
            LifeData data, M fitted, IntFunction<double[]> conditions) {
        List<Lifetime> lives = lives(fitted);
        boolean applies = data.failures() <= MOST_FAILURES
                && Models.values(fitted).length <= MOST_PARAMETERS
                && lives.stream().anyMatch(life -> life.family().hasShape())
                && lives.stream().allMatch(life -> life.family().dimension() == (hasShape(life) ? 2 : 1));
        return applies ? Optional.of(new FewFailures(data, fitted, conditions).prior()) : Optional.empty();
    }

    private static boolean hasShape(Lifetime life) {
        return life.family().hasShape();
    }

    private static List<Lifetime> lives(Model model) {
        return List.copyOf(model.lifetimes().values());
    }

    private List<Lifetime> livesOfRow(Model model, int row) {
        return lives(Models.at(model, conditions.apply(row)));
    }

    private <M extends Model> MatchingPrior<M> prior() {
        int typical = typicalRow();
        double age = data.time(typical);
        double[] levels = livesOfRow(fitted, typical).stream()
                .mapToDouble(life -> life.cumulativeHazard(age))
                .toArray();
        List<Quantity<M>> coordinates = new ArrayList<>();
        IntStream.range(0, levels.length).forEach(j -> {
            coordinates.add(Quantity.positive(model -> lives(model).get(j).ageAt(levels[j])));
            coordinates.add(Quantity.positive(model -> spread(lives(model).get(j), levels[j])));
        });
        IntStream.range(0, fitted.effects().values().length)
                .forEach(k -> coordinates.add(
                        new Quantity<>(Scale.REAL, model -> model.effects().values()[k])));
        double[] powers = powers(levels.length);
        return new MatchingPrior<>(coordinates, model -> {
            List<Lifetime> lives = livesOfRow(model, typical);
            double sum = 0;
            for (int j = 0; j < levels.length; j++) {
                double failed = -Math.expm1(-lives.get(j).cumulativeHazard(age));
                sum += powers[j] * Math.log(Math.sqrt(failed) / spread(lives.get(j), levels[j]));
            }
            return sum;
        });
    }

    /** The slope of log age on log cumulative hazard, at a level of the latter: 1 / shape for a Weibull life. */
    private static double spread(Lifetime life, double level) {
        double age = life.ageAt(level);
        return level / (age * life.hazard(age));
    }

    /** The row in the middle of the risk that was run. */
    private int typicalRow() {
        double[] risk = new double[data.size()];
        Arrays.setAll(risk, row -> (row == 0 ? 0 : risk[row - 1]) + riskOfRow(row));
        double half = risk[risk.length - 1] / 2;
        return IntStream.range(0, risk.length)
                .filter(row -> risk[row] >= half)
                .findFirst()
                .orElse(risk.length - 1);
    }

    private double riskOfRow(int row) {
        double sum = 0;
        for (Lifetime life : livesOfRow(fitted, row)) {
            sum += risk(life, row);
        }
        return sum;
    }

    /** For each life, the share of its risk that was run by units whose observation did not end with its failure. */
    private double[] powers(int count) {
        Set<Double> failureAges = IntStream.range(0, data.size())
                .filter(row -> data.status(row) == LifeStatus.FAILED)
                .mapToObj(data::time)
                .collect(Collectors.toSet());
        double[] all = new double[count];
        double[] ended = new double[count];
        for (int row = 0; row < data.size(); row++) {
            double age = data.time(row);
            List<Lifetime> lives = livesOfRow(fitted, row);
            boolean endedInFailure = age > 0 && (data.status(row).isFailure() || failureAges.contains(age));
            double hazard = endedInFailure
                    ? lives.stream().mapToDouble(life -> life.hazard(age)).sum()
                    : 0;
            for (int j = 0; j < count; j++) {
                double risk = risk(lives.get(j), row);
                all[j] += risk;
                ended[j] += hazard > 0 ? risk * lives.get(j).hazard(age) / hazard : 0;
            }
        }
        return IntStream.range(0, count).mapToDouble(j -> 1 - ended[j] / all[j]).toArray();
    }

    private double risk(Lifetime life, int row) {
        return data.count(row) * (life.cumulativeHazard(data.time(row)) - life.cumulativeHazard(data.entry(row)));
    }
}
