package org.unmask.task.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unmask.execution.Seeds;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.simulate.SystemGenerator;
import org.unmask.message.Text;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis;
import org.unmask.result.Layer;
import org.unmask.table.Column;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/**
 * Simulates systems that differ in covariates, each by the generator of its own model, and appends their values. If all
 * values are listed and their combinations are few, each run of so many systems has every combination once.
 */
final class CovariateGenerator implements SystemGenerator {
    private static final int MOST_COMBINATIONS = 256;
    private static final int MOST_DRAWN = 4;

    /** This many random conditions stand for all where the horizon is sought. */
    private static final int TRIED_FOR_HORIZON = 20;

    private final List<SimulatedCovariate> covariates;
    private final Effects effects;
    private final Function<double[], SystemGenerator> generatorAt;

    /** For each appended column, its place among the covariates; -1 if only another group's model has it. */
    private final int[] places;

    /** Empty if conditions are drawn at random. */
    private final List<Combination> combinations;

    private record Combination(double[] condition, SystemGenerator generator) {}

    CovariateGenerator(CovariatePlan plan, List<Column> columns, Function<double[], SystemGenerator> generatorAt) {
        this.covariates = plan.covariates();
        this.effects = plan.effects();
        this.generatorAt = generatorAt;
        List<String> keys = covariates.stream()
                .map(each -> CovariatePlan.key(each.covariate().name()))
                .toList();
        places = columns.stream()
                .mapToInt(column -> keys.indexOf(CovariatePlan.key(column.name())))
                .toArray();
        double count =
                covariates.stream().mapToDouble(each -> each.listed().length).reduce(1, (a, b) -> a * b);
        combinations = IntStream.range(0, count <= MOST_COMBINATIONS ? (int) count : 0)
                .mapToObj(this::listedCondition)
                .map(this::at)
                .toList();
        if (combinations.isEmpty()) {
            // Shows at once what the settings lack.
            at(effects.useCondition());
        }
    }

    private Combination at(double[] condition) {
        return new Combination(condition, generatorAt.apply(condition));
    }

    /** The first covariate changes fastest. */
    private double[] listedCondition(int number) {
        double[] condition = new double[covariates.size()];
        int rest = number;
        for (int c = 0; c < condition.length; c++) {
            double[] values = covariates.get(c).listed();
            condition[c] = values[rest % values.length];
            rest /= values.length;
        }
        return condition;
    }

    /** Each run starts with another combination, so that none goes together with a kind of system that takes turns. */
    private Combination inTurn(long system) {
        long run = (system - 1) / combinations.size();
        long shift = run == 0 ? 0 : Seeds.split(0, run) >>> 2;
        return combinations.get((int) ((system - 1 + shift) % combinations.size()));
    }

    private Combination drawn(RandomGenerator random) {
        return at(covariates.stream().mapToDouble(each -> each.draw(random)).toArray());
    }

    @Override
    public int write(long system, RandomGenerator random, Rows.Sink sink) {
        Combination own = combinations.isEmpty() ? drawn(random) : inTurn(system);
        return own.generator.write(system, random, cells -> {
            Object[] longer = Arrays.copyOf(cells, cells.length + places.length);
            for (int i = 0; i < places.length; i++) {
                int place = places[i];
                longer[cells.length + i] =
                        place < 0 ? null : covariates.get(place).cell(own.condition[place]);
            }
            sink.add(longer);
        });
    }

    @Override
    public double horizon() {
        List<Combination> tried = combinations.isEmpty()
                ? IntStream.range(0, TRIED_FOR_HORIZON)
                        .mapToObj(i -> drawn(Seeds.stream(0, i)))
                        .toList()
                : combinations;
        return tried.stream()
                .mapToDouble(each -> each.generator.horizon())
                .max()
                .orElseThrow();
    }

    @Override
    public List<Supplier<Figure>> figures(OutputTable table, long systems) {
        if (combinations.isEmpty()) {
            return List.of(() -> agesAgainstCovariate(table, systems));
        }
        List<Supplier<Figure>> figures = new ArrayList<>();
        for (Combination each :
                combinations.subList(0, (int) Math.min(systems, Math.min(MOST_DRAWN, combinations.size())))) {
            figures.add(() -> ofCombination(each, table, systems));
        }
        return figures;
    }

    /** The generator's first chart, of the systems with one combination and without their covariates. */
    private Figure ofCombination(Combination combination, OutputTable table, long systems) {
        int own = table.columns().size() - places.length;
        Rows rows = sink -> table.rows().writeTo(cells -> {
            if (inTurn((Long) cells[0]) == combination) {
                sink.add(Arrays.copyOf(cells, own));
            }
        });
        var alike = new OutputTable(new TableSpec(table.name(), table.columns().subList(0, own)), rows);
        Figure figure = combination.generator.figures(alike, systems).get(0).get();
        String title = figure.title() + (effects.isEmpty() ? "" : ", at " + effects.describe(combination.condition));
        return new Figure(title, figure.caption(), figure.x(), figure.y(), figure.layers());
    }

    private Figure agesAgainstCovariate(OutputTable table, long systems) {
        int first = IntStream.range(0, places.length)
                .filter(i ->
                        places[i] >= 0 && !covariates.get(places[i]).covariate().isCategory())
                .findFirst()
                .orElse(-1);
        int column = first < 0 ? 0 : table.columns().size() - places.length + first;
        int time = table.columns().indexOf(new Column("time", Column.Type.NUMBER));
        var x = DoubleStream.builder();
        var y = DoubleStream.builder();
        table.rows().writeTo(cells -> {
            x.add(((Number) cells[column]).doubleValue());
            y.add((Double) cells[time]);
        });
        String name = table.columns().get(column).name();
        return new Figure(
                "Simulated ages against " + name,
                "Each point is a failure or an end of observation among the first " + Text.count(systems, "system")
                        + ".",
                new Axis(name, Axis.Spacing.LINEAR),
                new Axis("Age", Axis.Spacing.LOG),
                List.of(new Layer.Points("", 0, x.build().toArray(), y.build().toArray())));
    }
}
