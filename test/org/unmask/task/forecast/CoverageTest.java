package org.unmask.task.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.unmask.execution.Execution;

class CoverageTest {
    private static final int FLEETS = 20;

    /** Limits that cover 90% miss more than 6 of 20 fleets with a probability of 0.002. */
    @ParameterizedTest
    @EnumSource(names = {"SERIES", "PARALLEL", "SRP", "BATHTUB"})
    void limitsCoverWhatSimulatedFleetsGoOnToDo(BackTest model) {
        BackTest.Coverage coverage = model.run(100, FLEETS, 1, Execution.of(2));
        assertThat(coverage.fitted()).isEqualTo(FLEETS);
        assertThat(coverage.total()).isGreaterThanOrEqualTo(0.7);
        assertThat(coverage.spares()).isGreaterThanOrEqualTo(0.75);
    }
}
