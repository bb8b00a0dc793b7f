package org.unmask.kind.forecast;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.unmask.data.history.HistoryReader.Maintenance;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.kind.forecast.Replacement.Prices;
import org.unmask.setting.Settings;
import org.unmask.table.Fields;
import org.unmask.table.Row;

/** All that a forecast needs to know about one kind of model. */
public interface Forecasting<M extends Model> {
    /** How to read the history table that these groups' models were fitted to; empty if that is a life table. */
    default Optional<Maintenance> maintenance(List<M> estimates, Settings settings) {
        return Optional.empty();
    }

    /** The configuration of a unit that no row describes, such as one of a future shipment. */
    default UnitConfiguration<M> defaultConfiguration(M estimate, Settings settings) {
        return new UnitConfiguration.AsModelled<>();
    }

    /** Reads the configuration of the units in each row of one group. */
    default Function<Row, UnitConfiguration<M>> configurationReader(M estimate, Fields fields, Settings settings) {
        UnitConfiguration<M> configuration = defaultConfiguration(estimate, settings);
        return row -> configuration;
    }

    FleetProcess process(ForecastProblem<M> problem, Execution execution);

    /** Whether a {@link #process} takes so little work to set up that each of many units can have its own. */
    default boolean isQuickToStart(M estimate) {
        return true;
    }

    /** What lies ahead of any working unit under a model without effects. It is safe to use from several threads. */
    Function<Cohort<M>, NextFailure> nextFailures(M model, long seed, Execution execution);

    /** The components whose failures are also counted separately, in the order of the process's moments. */
    default List<String> componentNames(M estimate) {
        return List.of();
    }

    /** A sentence or two on which events count as failures. */
    String whatIsCounted();

    /** Whether a unit that has failed goes on, so that its later failures are counted too. */
    default boolean countsRepeats() {
        return true;
    }

    /** What to warn of if any unit will grow older than the oldest in the data. */
    default List<String> extrapolationWarnings(M estimate) {
        return List.of();
    }

    /**
     * The cheapest plan for each thing that could be replaced before it fails, by its name in the output tables.
     *
     * @param model the estimate or one of its draws, all of which give the same names
     * @param oldestAge the greatest age in the fitted data
     */
    Map<String, Replacement> replacements(M model, double oldestAge, Prices prices);
}
