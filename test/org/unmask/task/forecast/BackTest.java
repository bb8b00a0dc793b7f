package org.unmask.task.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.inference.Model;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.FittedModel;
import org.unmask.kind.ModelKind;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.simulate.SimulatedFailure;
import org.unmask.kind.simulate.SimulatedSystem;
import org.unmask.life.Families;
import org.unmask.message.EstimationException;
import org.unmask.message.InputException;
import org.unmask.model.ModelKinds;
import org.unmask.model.bathtub.Repairs;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.equivalent.EquivalentSettings;
import org.unmask.model.srp.Renewals;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.result.Provenance;
import org.unmask.setting.Settings;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.task.fit.Inference;
import org.unmask.testing.Fits;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

/**
 * Simulates fleets of ages up to 1,000, fits their past, forecasts four periods of 50, and looks at what then happens.
 */
public enum BackTest {
    SERIES(ComponentModel.series(List.of(
            new Component("a", Families.WEIBULL.of(2.5, 1200)),
            new Component("b", Families.WEIBULL.of(0.8, 6000)),
            new Component("c", Families.WEIBULL.of(1.5, 2500))))),
    WARRANTY(ComponentModel.series(IntStream.range(0, 6)
            .mapToObj(i -> new Component(
                    Character.toString('a' + i), Families.WEIBULL.guess(0.7 + 0.4 * i, 1000, 0.03 / (1 + i))))
            .toList())),
    PARALLEL(new ComponentModel(
            List.of(
                    new Component("a", Families.EXPONENTIAL.of(0.001)),
                    new Component("b", Families.EXPONENTIAL.of(0.002))),
            1)),
    SRP(new RenewalModel(Families.WEIBULL.of(3, 900), OptionalInt.of(4))),
    BATHTUB(BathtubModel.of(400, BathtubModel.Early.of(30, 0.5, 120), BathtubModel.WearOut.of(300, 2.5, 550)));

    private static final double OLDEST = 1000;
    private static final double PERIOD = 50;
    private static final int PERIODS = 4;
    private static final double MASKING = 0.3;

    /**
     * Shares of the fleets that could be fitted, at the default levels of 90% and 95%.
     *
     * @param failures the mean number that happened in all periods
     * @param component how often the first component's total was covered; NaN without components
     */
    public record Coverage(
            int fitted, double failures, double total, double firstPeriod, double component, double spares) {}

    /** What happened to one fleet in the periods ahead. */
    private static final class Future {
        private int total;
        private int firstPeriod;
        private int firstComponent;

        void add(double wait, boolean byFirstComponent) {
            if (wait <= PERIOD * PERIODS) {
                total++;
                firstPeriod += wait <= PERIOD ? 1 : 0;
                firstComponent += byFirstComponent ? 1 : 0;
            }
        }
    }

    /** The number of failures that happened, beside what was forecast. A limit that is missing is open. */
    record Comparison(int count, double lower, double upper, double spares) {
        static Comparison of(Cells row, int count) {
            return new Comparison(
                    count,
                    limit(row, "lower", Double.NEGATIVE_INFINITY),
                    limit(row, "upper", Double.POSITIVE_INFINITY),
                    limit(row, "spares", Double.POSITIVE_INFINITY));
        }

        private static double limit(Cells row, String column, double open) {
            return row.get(column) == null ? open : row.number(column);
        }

        boolean isCovered() {
            return count >= lower && count <= upper;
        }
    }

    /** One simulated fleet: the table of its past, the model fitted to that, and what happened next. */
    record Trial(Table past, FittedModel<?> model, Future future) {
        Comparison total(Settings levels) {
            return Comparison.of(
                    row(forecast(levels), FitTables.SYSTEM, PERIODS).orElseThrow(), future.total);
        }

        private Result forecast(Settings levels) {
            Settings settings = levels.with(ForecastSettings.PERIOD, Double.toString(PERIOD))
                    .with(ForecastSettings.PERIODS, Integer.toString(PERIODS));
            return new ForecastAnalysis(settings).run(List.of(model), past, Execution.SERIAL);
        }
    }

    private final Model truth;

    BackTest(Model truth) {
        this.truth = truth;
    }

    /** The fit of the model's own node with its default settings, short of the tables. */
    private FittedModel<?> fit(Table past, SplittableRandom random) {
        return switch (this) {
            case SERIES, WARRANTY -> fit(ModelKinds.MASKED, Settings.DEFAULTS, past, random);
            case PARALLEL ->
                fit(
                        ModelKinds.EQUIVALENT,
                        Settings.DEFAULTS.with(EquivalentSettings.STRUCTURE, "parallel"),
                        past,
                        random);
            case SRP ->
                fit(
                        ModelKinds.SRP,
                        Fits.sockets(((RenewalModel) truth).sockets().orElseThrow()),
                        past,
                        random);
            case BATHTUB -> fit(ModelKinds.BATHTUB, Settings.DEFAULTS, past, random);
        };
    }

    private <D, M extends Model> FittedModel<M> fit(
            ModelKind<D, M> kind, Settings settings, Table past, SplittableRandom random) {
        Uncertainty<M> fit = Inference.of(
                        kind.fitter(settings),
                        Fits.read(kind, settings, past),
                        FitSettings.of(settings),
                        BayesSettings.of(settings),
                        Execution.SERIAL)
                .estimation()
                .uncertainty();
        List<M> draws = fit.draws(GroupFit.DRAWS, random.nextLong());
        return new FittedModel<>(kind, "", name(), "ml", fit.model(), draws, OLDEST, List.of(), Provenance.UNKNOWN);
    }

    /** Evaluates each of so many simulated fleets, leaving out those that could not be fitted. */
    <T> List<T> trials(int systems, int fleets, long seed, Function<Trial, T> evaluation, Execution execution) {
        return execution
                .map(
                        fleets,
                        i -> trial(systems, Seeds.stream(seed, ordinal(), systems, i))
                                .map(evaluation))
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    public Coverage run(int systems, int fleets, long seed, Execution execution) {
        List<Coverage> each = trials(systems, fleets, seed, this::coverage, execution);
        return new Coverage(
                each.size(),
                mean(each, Coverage::failures),
                mean(each, Coverage::total),
                mean(each, Coverage::firstPeriod),
                mean(each, Coverage::component),
                mean(each, Coverage::spares));
    }

    private static double mean(List<Coverage> each, ToDoubleFunction<Coverage> part) {
        return each.stream().mapToDouble(part).average().orElse(Double.NaN);
    }

    private Optional<Trial> trial(int systems, SplittableRandom random) {
        var future = new Future();
        List<String> lines = new ArrayList<>();
        lines.add(truth instanceof ComponentModel ? "time,status,candidates" : "system,time,event");
        for (int system = 0; system < systems; system++) {
            double age = OLDEST * (1 - random.nextDouble());
            if (truth instanceof ComponentModel parts) {
                lines.add(life(parts, age, future, random));
            } else {
                lines.addAll(history(system, age, future, random));
            }
        }
        Table past = Tables.of(String.join("\n", lines));
        try {
            return Optional.of(new Trial(past, fit(past, random), future));
        } catch (InputException | EstimationException notFitted) {
            return Optional.empty();
        }
    }

    private Coverage coverage(Trial trial) {
        Future future = trial.future();
        Result forecast = trial.forecast(Settings.DEFAULTS);
        Cells total = row(forecast, FitTables.SYSTEM, PERIODS).orElseThrow();
        return new Coverage(
                1,
                future.total,
                covers(total, future.total),
                covers(row(forecast, FitTables.SYSTEM, 1).orElseThrow(), future.firstPeriod),
                row(forecast, "a", PERIODS)
                        .map(row -> covers(row, future.firstComponent))
                        .orElse(truth instanceof ComponentModel ? 0 : Double.NaN),
                future.total > total.number("spares") ? 0 : 1);
    }

    private static String life(ComponentModel parts, double age, Future future, SplittableRandom random) {
        SimulatedSystem life = SimulatedSystem.draw(parts, 0, random);
        if (life.age() <= age) {
            return life.age() + ",failed," + String.join("|", life.candidates(MASKING, random));
        }
        future.add(life.age() - age, life.cause() == 0);
        return age + ",survived,";
    }

    private List<String> history(int system, double age, Future future, SplittableRandom random) {
        double end = age + PERIOD * PERIODS;
        List<SimulatedFailure> failures = truth instanceof RenewalModel parts
                ? Renewals.draw(parts.life(), parts.sockets().orElseThrow(), end, random)
                : Repairs.draw((IntensityModel) truth, 0, end, random);
        List<String> lines = new ArrayList<>(List.of(system + "," + age + ",end"));
        for (SimulatedFailure failure : failures) {
            if (failure.age() <= age) {
                lines.add(system + "," + failure.age() + ",failure");
            } else {
                future.add(failure.age() - age, false);
            }
        }
        return lines;
    }

    private static Optional<Cells> row(Result forecast, String component, int period) {
        return Tables.rows(forecast.table("cumulative")).stream()
                .filter(row -> row.text("component").equals(component) && row.number("period") == period)
                .findFirst();
    }

    private static double covers(Cells row, int count) {
        return Comparison.of(row, count).isCovered() ? 1 : 0;
    }
}
