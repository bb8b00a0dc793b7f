package org.unmask.kind.forecast;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.unmask.data.history.HistoryReader.Form;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.kind.forecast.Replacement.Prices;
import org.unmask.setting.Settings;
import org.unmask.table.Fields;
import org.unmask.table.Row;

/** All that a forecast needs to know about one kind of model. */
public interface Forecasting<M extends Model> {
    /** How to read the history table that these groups' models were fitted to; empty if that is a life table. */
    Optional<Form> historyForm(List<M> estimates, Settings settings);

    /** The configuration of a unit that no row describes, such as one of a future shipment. */
    UnitConfiguration<M> defaultConfiguration(M estimate, Settings settings);

    /** Reads the configuration of the units in each row of one group. */
    default Function<Row, UnitConfiguration<M>> configurationReader(M estimate, Fields fields, Settings settings) {
        UnitConfiguration<M> configuration = defaultConfiguration(estimate, settings);
        return row -> configuration;
    }

    /** The failures to come in one fleet. There is at least one draw. */
    FleetProcess process(
            M estimate, List<M> draws, List<Cohort<M>> fleet, Horizon horizon, long seed, Execution execution);

    /** The components whose failures are also counted separately, in the order of the process's moments. */
    default List<String> componentNames(M estimate) {
        return List.of();
    }

    /** A sentence or two on which events count as failures. */
    String whatIsCounted();

    /** What to warn of if any unit will grow older than the oldest in the data. */
    default List<String> extrapolationWarnings(M estimate) {
        return List.of();
    }

    /**
     * One policy for each thing that could be replaced before it fails.
     *
     * @param oldestAge the greatest age in the fitted data
     */
    List<ReplacementPolicy<M>> replacementPolicies(M estimate, double oldestAge, Prices prices);
}
