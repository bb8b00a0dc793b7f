package org.unmask.data.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MeanCumulativeFunctionTest {
    @Test
    void eachFailureCountsOnceAmongTheSystemsThenObserved() {
        var function = MeanCumulativeFunction.of(
                List.of(new History("a", 0, new double[] {1, 4}, 4, 1), new History("b", 2, new double[] {3, 5}, 6, 1)),
                system -> 1);
        assertThat(function.ages()).containsExactly(0, 1, 3, 4, 5, 6);
        assertThat(function.values()).containsExactly(0, 1, 1.5, 2, 3, 3);
    }
}
