package org.unmask.model.equivalent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.unmask.model.equivalent.EquivalentRuns.estimate;
import static org.unmask.model.equivalent.EquivalentRuns.run;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.message.InputException;
import org.unmask.numerics.Vectors;
import org.unmask.task.Result;
import org.unmask.testing.Sampled;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class KnownStatesTest {
    private static final String HEADER =
            "structure,components,time,status,candidates,known_working,known_failed,count/";
    private static final String OTHERS =
            "series,a|b|c,1,failed,a,,,3/series,a|b|c,2,failed,b,,,2/series,a|b|c,3,failed,c,,,2/";

    private static void assertSameFit(String inspected, String split) {
        Result one = run(HEADER + OTHERS + inspected, "--interval=wald");
        Result other = run(HEADER + OTHERS + split, "--interval=wald");
        assertThat(Tables.summary(one).number("log_likelihood"))
                .isCloseTo(Tables.summary(other).number("log_likelihood"), within(1e-8));
        for (String name : List.of("a", "b", "c")) {
            for (String column : List.of("estimate", "std_error")) {
                assertThat(Tables.parameter(one, name, "rate").number(column))
                        .isCloseTo(Tables.parameter(other, name, "rate").number(column), within(1e-6));
            }
        }
    }

    /** Tan's likelihood: a term for each component whose state is known, and one for the subsystem of the others. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "2-of-3,a|b|c,4,survived,,a,,2#series,a,4,survived,,,,2/parallel,b|c,4,survived,,,,2",
                "2-of-3,a|b|c,4,survived,,,B,2#series,b,4,failed-before,,,,2/series,a|c,4,survived,,,,2",
                "2-of-3,a|b|c,4,failed,,a,,2#series,a,4,survived,,,,2/parallel,b|c,4,failed,,,,2",
                "2-of-3,a|b|c,4,failed,,,b@1.5,2#series,b,1.5,failed,,,,2/series,a|c,4,failed,,,,2",
                "parallel,a|b|c,4,failed-before,,,a@0|b@0,2#series,a,0,failed,,,,2"
                        + "/series,b,0,failed,,,,2/series,c,4,failed-before,,,,2",
                "parallel,a|b|c,4,failed,,,a@1|c@4,1#series,a,1,failed,,,,1"
                        + "/series,b,4,failed-before,,,,1/series,c,4,failed,,,,1",
                "parallel,a|b|c,4,survived,,a,b,1#series,a,4,survived,,,,1/series,b,4,failed-before,,,,1",
                "series,a|b|c,4,failed,,a,,1#series,a|b|c,4,failed,b|c,,,1",
                "series,a|b|c,4,failed-before,,,b,1#series,a|b|c,4,failed-before,b,,,1"
            })
    void knownStatesSplitOffFromTheSubsystemOfTheOthers(String inspected, String split) {
        assertSameFit(inspected, split);
    }

    /** Either of the two that were found failed may have been the second. */
    @Test
    void aSystemFoundDeadAgreesWithSimulation() {
        double[] rates = {0.3, 0.5, 0.2};
        String fixed = "--fix=a.rate=0.3 --fix=b.rate=0.5 --fix=c.rate=0.2";
        Result result = run(HEADER + "2-of-3,a|b|c,4,failed-before,,c,a|b,1/series,a,1,survived,,,,1", fixed);
        var random = new SplittableRandom(1);
        List<double[]> lives = Stream.generate(() -> Vectors.map(rates, rate -> random.nextExponential() / rate))
                .limit(100_000)
                .toList();
        Predicate<double[]> isSeen = ages -> Math.max(ages[0], ages[1]) < Math.min(4, ages[2]);
        Sampled.assertShare(lives, isSeen, Math.exp(Tables.summary(result).number("log_likelihood") + rates[0]));
        List<double[]> seen = lives.stream().filter(isSeen).toList();
        List<Cells> equivalents = Tables.rows(result.table("system_equivalents"));
        Sampled.assertMean(seen, ages -> ages[0], equivalents.get(0).number("equivalent_time"));
        Sampled.assertMean(
                seen, ages -> Math.max(ages[0], ages[1]), equivalents.get(2).number("equivalent_time"));
        Sampled.assertShare(
                seen,
                ages -> ages[0] > ages[1],
                Tables.rows(result.table("attribution")).get(0).number("probability"));
    }

    @Test
    void statesAloneCanGiveTheRates() {
        Result result = run(
                HEADER + "parallel,a|b,2,survived,,a,b,3"
                        + "/parallel,a|b,2,survived,,b,a,1/parallel,a|b,2,survived,,a|b,,6",
                "");
        assertThat(estimate(result, "b", "rate")).isCloseTo(-Math.log(0.7) / 2, within(1e-6));
        assertThat(Tables.summary(result).number("systems")).isEqualTo(10);
    }

    @Test
    void listingOnlyFailuresIsWarnedOf() {
        assertThat(run(HEADER + OTHERS + "parallel,a|b,2,survived,,,b,3", "").warnings())
                .anyMatch(text -> text.contains("rates will be too high"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "series,a|b,4,survived,,,a,1#too many of its components have failed",
                "parallel,a|b,4,failed,,a,,1#none of its candidates can have stopped it",
                "2-of-3,a|b|c,4,failed,c,,a|b,1#none of its candidates can have stopped it",
                "parallel,a|b,4,survived,,c,,1#a component that it does not hold",
                "parallel,a|b,4,survived,,a,a,1#two states of \"a\"",
                "parallel,a|b,4,survived,,,a@5,1#failed after its own time",
                "parallel,a|b,4,failed,b,,a@4,1#not one of its candidates"
            })
    void impossibleStatesAreRefusedWithTheirRow(String row, String message) {
        assertThatThrownBy(() -> run(HEADER + OTHERS + row, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Row 4, column \"known_", message);
    }
}
