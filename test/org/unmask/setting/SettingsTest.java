package org.unmask.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.unmask.setting.CommonSettings.REPORT;
import static org.unmask.setting.CommonSettings.SEED;
import static org.unmask.setting.CommonSettings.THREADS;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.unmask.message.InputException;

class SettingsTest {
    private static final Settings NOTHING = Settings.read(List.of(THREADS, SEED, REPORT), setting -> Optional.empty());

    @Test
    void anEntryCountsAsEnteredEvenIfItIsTheDefault() {
        assertThat(NOTHING.get(SEED)).isEqualTo(1);
        assertThat(NOTHING.with(SEED, "1").isEntered(SEED)).isTrue();
        assertThat(NOTHING.isEntered(SEED)).isFalse();
    }

    @Test
    void aLaterEntryReplacesOnlyItsOwnSetting() {
        Settings settings = Settings.DEFAULTS.with(SEED, "2").with(THREADS, "3").with(SEED, "-5");
        assertThat(settings.get(SEED)).isEqualTo(-5);
        assertThat(CommonSettings.threads(settings)).isEqualTo(3);
    }

    @Test
    void entriesAreCheckedAtOnceInTheOrderOfTheOffer() {
        assertThatThrownBy(() -> Settings.read(List.of(THREADS, SEED), setting -> Optional.of("many")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(THREADS.toString());
    }

    @Test
    void theTextsHoldDefaultsButNothingThatIsLeftOut() {
        assertThat(NOTHING.with(REPORT, "false").texts()).containsExactly(entry(SEED, "1"), entry(REPORT, "false"));
    }

    @Test
    void whatIsNoLongerOfferedIsForgotten() {
        Settings some = NOTHING.with(SEED, "2").with(THREADS, "3").only(List.of(SEED));
        assertThat(some.texts()).containsExactly(entry(SEED, "2"));
        assertThat(some.get(THREADS)).isEmpty();
    }
}
