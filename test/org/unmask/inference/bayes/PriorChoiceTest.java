package org.unmask.inference.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.message.InputException;
import org.unmask.testing.CommandRun;
import org.unmask.testing.Tables;

class PriorChoiceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
                    1.alpha=triangular(0.5,3.5)            # 1        # triangular(lower=0.5, mode=2, upper=3.5)
                    Shape = Gamma( 2 ; 1e3 )               # ''       # gamma(shape=2, scale=1000)
                    scale=gamma(mean=1, variance=100)      # ''       # gamma(shape=0.01, scale=100)
                    rate=gamma(shape=2, rate=4)            # ''       # gamma(shape=2, scale=0.25)
                    v1.2 (a=b).mu=normal(mean=-3,variance=4) # v1.2 (a=b) # normal(mean=-3, sd=2)
                    scale=log-normal(mean=2, sd=2)         # ''       # lognormal(mu=0.3466, sigma=0.8326)
                    sigma=triangular(0, 0, 1)              # ''       # triangular(lower=0, mode=0, upper=1)
                    """)
    void readsWhatUsersWrite(String text, String component, String understood) {
        PriorChoice choice = PriorChoice.parse(text);
        assertThat(choice.component()).isEqualTo(component);
        assertThat(PriorText.describe(choice.prior())).isEqualTo(understood);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "gamma(2,1)",
                "shape=",
                "shape=gamma",
                "mttf=gamma(2,1)",
                "shape=beta(2,1)",
                "shape=gamma(2)",
                "shape=gamma(2,5,1,5)",
                "shape=gamma(0,1)",
                "shape=gamma(1,1e999)",
                "shape=gamma(mean=-1,variance=1)",
                "shape=gamma(mean=1,sd=-1)",
                "shape=normal(1,NaN)",
                "shape=normal(centre=1,width=2)",
                "shape=uniform(2,2)",
                "shape=triangular(1,5,3)"
            })
    void refusesWhatItCannotUseAndNamesTheOption(String text) {
        assertThatThrownBy(() -> PriorChoice.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--prior");
    }

    @Test
    void refusesTwoPriorsForOneParameter() {
        assertThatThrownBy(() -> PriorChoice.PRIOR.parse("shape=gamma(2,1)\nSHAPE=uniform(1,2)"))
                .hasMessageContaining("two priors");
    }

    @Test
    void theCommandLineDoesNotIgnoreAPriorInSilence() {
        var run = CommandRun.of("srp", Tables.path("valve-seats.csv"), "--sockets", 16, "--prior", "shape=gamma(2,1)");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--method bayes");
    }
}
