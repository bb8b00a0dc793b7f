package org.unmask.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.testing.CommandRun;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class SimulateCommandTest {
    @TempDir
    Path folder;

    private static CommandRun run(String words, Object... more) {
        return CommandRun.of(
                Stream.concat(Stream.of(words.split(" +")), Stream.of(more)).toArray());
    }

    private Path succeed(String out, String words, Object... more) {
        Stream<Object> last = Stream.concat(Stream.of(more), Stream.of("--no-report", "--out", folder.resolve(out)));
        CommandRun run = run(words, last.toArray());
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
        return folder.resolve(out);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            srp # --life weibull(3.9,7.7) --sockets 4 --systems 100 --end 8 # shape # 3.9
            masked # --component a=weibull(2,9) --component b=weibull(1,9) --entry 1 --inspect-every 2 # shape # 2
            equivalent # --component a=exponential(2),b=exponential(1) --entry 0.1 --end 1 --inspected 0.3 # rate # 2
            bathtub # --intensity bathtub(20,2,0.5,15,2.5,20,80) --systems 40 --entry uniform(0,5) --end 120 # eta0 # 20
            """)
    void theFitReadsWhatIsSimulatedAndItsModelCanBeSimulatedAgain(
            String kind, String options, String parameter, double truth) {
        Path data = succeed("first", "simulate " + kind + " --truth " + options).resolve("data.csv");
        Path fit = succeed("fit", kind + " --interval wald", data);
        Cells estimate = Tables.rows(Tables.read(fit.resolve("parameters.csv"))).stream()
                .filter(row -> row.text("parameter").equals(parameter))
                .findFirst()
                .orElseThrow();
        assertThat(estimate.number("estimate")).isCloseTo(truth, within(4 * estimate.number("std_error")));

        Path again = succeed("again", "simulate " + kind + " --systems 7 --model", fit.resolve("model.json"));
        List<Cells> rows = Tables.rows(Tables.read(again.resolve("data.csv")));
        assertThat(rows.get(rows.size() - 1).number("system")).isEqualTo(7);
    }

    @Test
    void theSeedAloneDecidesTheFile() {
        String command = "simulate masked --component 1=weibull(1.26,994) --component 2=weibull(1.16,909)"
                + " --systems 1000 --masking 0.215 --censor-quantile 0.825";
        Path one = succeed("one", command + " --seed 1 --threads 1").resolve("data.csv");
        assertThat(succeed("two", command + " --seed 1 --threads 2").resolve("data.csv"))
                .hasSameBinaryContentAs(one);
        assertThat(Tables.rows(
                        Tables.read(succeed("other", command + " --seed 2").resolve("data.csv"))))
                .hasSize(1000)
                .isNotEqualTo(Tables.rows(Tables.read(one)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            srp --sockets 2 --end 8 # There is no model to simulate. Give the life of a part (--life)
            srp --life weibull(2,5) --end 8 # Set the number of sockets (--sockets)
            srp --life weibull(2,5) --sockets 2 # Set the end of observation (--end)
            srp --life weibul(2,5) # "weibul" is not valid
            srp --life weibull(2) # It must be weibull(shape, scale)
            srp --life weibull(2,5,7) # with decimal points
            srp --life weibull(-2,5) # shape must be a positive number
            srp --life weibull(mean=7) # weibull(mean=7, variance=4)
            srp --life weibull(2,5) --end uniform(3,1) # smaller first
            srp --life weibull(2,5) --model model.json # are both given
            srp --model absent.json # There is no file absent.json
            masked --component weibull(2,5) # written like pump=weibull
            masked --component a=gamma(2,5) --component A=gamma(2,5) # used once
            masked --component a|b=gamma(2,5) # a plain name
            masked --component a=lfr(0,0) # would never fail
            masked --component a=gamma(2,5) --masking 1.5 # from 0 to 1
            masked --component a=gamma(2,5) --inspected 0.5 # at no age
            masked --component a=gamma(2,5) --entry 5 --end 4 # end before it begins
            equivalent --component a=exponential(1) --mix 2-of-3 # k-of-1
            equivalent --component a=exponential(1) --mix series(b) # among the components a
            bathtub --intensity bathtub(eta0=1,eta1=2) # all of eta1, beta1 and gamma0
            bathtub --intensity power-law(2,1) --end 1e9 # same time unit
            bathtub --intensity power-law(2,1) --end 9 --vary systems=1,2 # Add --study
            bathtub --intensity power-law(2,1) --end 9 --method bayes # Add --study
            bathtub --intensity power-law(2,1) --end 9 --study --vary masking=0.1 # one of systems, end, shape and scale
            bathtub --intensity power-law(2,1) --end 9 --study --vary systems=1.5 # a whole number
            bathtub --intensity power-law(2,1) --end 9 --study --method bayes # ml for bathtub data
            """)
    void badSettingsGetAMessage(String options, String message) {
        CommandRun run = run("simulate " + options);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).hasLineCount(1);
    }
}
