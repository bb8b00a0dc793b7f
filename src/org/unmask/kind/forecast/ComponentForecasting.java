package org.unmask.kind.forecast;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeRoles;
import org.unmask.data.life.NameList;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.forecast.Replacement.Prices;
import org.unmask.message.Text;
import org.unmask.setting.Settings;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.system.Structure;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Row;

/** Forecasts for systems of components, which are fitted to a life table and fail only once. */
public final class ComponentForecasting implements Forecasting<ComponentModel> {

    @Override
    public UnitConfiguration<ComponentModel> defaultConfiguration(ComponentModel estimate, Settings settings) {
        return ComponentConfiguration.of(estimate);
    }

    @Override
    public Function<Row, UnitConfiguration<ComponentModel>> configurationReader(
            ComponentModel estimate, Fields fields, Settings settings) {
        return ComponentConfiguration.reader(estimate, fields);
    }

    @Override
    public FleetProcess process(ForecastProblem<ComponentModel> problem, Execution execution) {
        return new FirstFailures(problem, execution);
    }

    @Override
    public Function<Cohort<ComponentModel>, NextFailure> nextFailures(
            ComponentModel model, long seed, Execution execution) {
        return NextSystemFailure.under(model);
    }

    @Override
    public List<String> componentNames(ComponentModel estimate) {
        return estimate.components().stream().map(Component::name).toList();
    }

    @Override
    public String whatIsCounted() {
        return "A unit counts once, under the component that ends it. Its replacement is not counted.";
    }

    @Override
    public boolean countsRepeats() {
        return false;
    }

    /** In series each component is replaced by itself; a redundant system is replaced as a whole. */
    @Override
    public Map<String, Replacement> replacements(ComponentModel model, double oldestAge, Prices prices) {
        if (!model.isSeries()) {
            return Map.of(FitTables.SYSTEM, Replacement.ofSystem(model, prices));
        }
        Map<String, Replacement> plans = new LinkedHashMap<>();
        model.lifetimes().forEach((name, life) -> plans.put(name, Replacement.ofPart(life, prices)));
        return plans;
    }

    /**
     * A unit that holds some or all of a model's components.
     *
     * @param members their places in the model, in ascending order
     * @param required how many of them must work
     */
    record ComponentConfiguration(List<Integer> members, int required) implements UnitConfiguration<ComponentModel> {
        /** All components, in the model's own structure. */
        static ComponentConfiguration of(ComponentModel model) {
            return new ComponentConfiguration(
                    IntStream.range(0, model.components().size()).boxed().toList(), model.required());
        }

        @Override
        public ComponentModel applyTo(ComponentModel model) {
            return new ComponentModel(
                    members.stream().map(model.components()::get).toList(), required);
        }

        /** Reads which components a row's units hold and how many must work; what it leaves open is as modelled. */
        static Function<Row, UnitConfiguration<ComponentModel>> reader(ComponentModel model, Fields fields) {
            Field components = fields.get(LifeRoles.COMPONENTS);
            Field structure = fields.get(LifeRoles.STRUCTURE);
            var nameList = new NameList(components);
            Map<List<?>, ComponentConfiguration> byCells = new HashMap<>();
            return row -> {
                List<String> names = nameList.read(row);
                return byCells.computeIfAbsent(List.of(names, structure.text(row, "")), cells -> {
                    List<Integer> members = members(model, names, components, row);
                    return new ComponentConfiguration(members, required(model, members.size(), structure, row));
                });
            };
        }

        private static List<Integer> members(ComponentModel model, List<String> names, Field components, Row row) {
            List<String> known =
                    model.components().stream().map(Component::name).toList();
            List<String> keys = known.stream().map(NameList::key).toList();
            for (String name : names) {
                if (!keys.contains(NameList.key(name))) {
                    String problem = "the model has no component " + Text.quoted(name) + ".";
                    throw components.fault(row, problem, "It has " + Text.quotedList(known) + ".");
                }
            }
            List<String> held = names.stream().map(NameList::key).toList();
            IntPredicate isHeld = i -> held.isEmpty() || held.contains(keys.get(i));
            return IntStream.range(0, keys.size()).filter(isHeld).boxed().toList();
        }

        private static int required(ComponentModel model, int members, Field structure, Row row) {
            if (structure.isMissing(row)) {
                return model.isSeries() ? members : Math.min(members, model.required());
            }
            String text = structure.text(row);
            Optional<Structure> given = Structure.read(text).filter(read -> read.suits(members));
            if (given.isEmpty()) {
                String problem = Text.quoted(text) + " is no structure of " + Text.count(members, "component") + ".";
                throw structure.fault(
                        row, problem, "Write series, parallel, or k-of-" + members + " with a number for k.");
            }
            return given.get().required(members);
        }
    }
}
