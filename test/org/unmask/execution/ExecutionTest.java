package org.unmask.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.unmask.message.EstimationException;

class ExecutionTest {
    @Test
    void nestedWorkComesBackInOrder() {
        Execution execution = Execution.of(3);
        assertThat(execution.map(3, i -> execution.map(2, j -> 10 * i + j)))
                .containsExactly(List.of(0, 1), List.of(10, 11), List.of(20, 21));
    }

    @Test
    void theFirstFailingTaskDecidesTheError() {
        assertThatThrownBy(() -> Execution.of(4).map(200, i -> {
                    if (i >= 7) {
                        throw new EstimationException("task " + i);
                    }
                    return i;
                }))
                .hasMessage("task 7");
    }

    @Test
    void cancellingStopsTheRemainingTasks() {
        var started = new AtomicInteger();
        Execution execution = Execution.of(2, (fraction, activity) -> {}, () -> started.get() >= 5);
        assertThatThrownBy(() -> execution.map(1000, i -> started.incrementAndGet()))
                .isInstanceOf(CancellationException.class);
        assertThat(started.get()).isLessThan(10);
    }

    @Test
    void aStageReportsItsShareOfTheWhole() {
        List<Double> seen = new ArrayList<>();
        Execution.of(1, (fraction, activity) -> seen.add(fraction), () -> false)
                .stage(0.5, 1)
                .map("Work", 2, i -> i);
        assertThat(seen).containsExactly(0.75, 1.0);
    }
}
