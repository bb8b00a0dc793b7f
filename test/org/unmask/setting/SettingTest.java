package org.unmask.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.message.InputException;

class SettingTest {
    private enum Repair {
        AS_NEW,
        AS_OLD
    }

    private static SettingBuilder declare() {
        return Setting.of("--spare-parts N", "Spare parts").help("How many are kept.");
    }

    private static void assertRefused(Setting<?> setting, String text, String shown, String expected) {
        assertThatThrownBy(() -> setting.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessage(shown + " is not valid for " + setting + ". It must be " + expected + ".");
    }

    @Test
    void itsNamesFollowFromItsUsageUnlessTheyAreGiven() {
        Setting<Integer> plain = declare().whole(2, 0, 9);
        assertThat(List.of(plain.flag(), plain.placeholder(), plain.key(), plain.defaultText()))
                .containsExactly("--spare-parts", "N", "spareParts", "2");

        Setting<Integer> named = declare().key("stock").alias("--stock").whole(2, 0, 9);
        assertThat(named.key()).isEqualTo("stock");
        assertThat(named.flags()).containsExactly("--spare-parts", "--stock");
    }

    @Test
    void aSwitchIsOnByDefaultIfItsFlagSaysNo() {
        assertThat(CommonSettings.REPORT.key()).isEqualTo("report");
        assertThat(CommonSettings.REPORT.defaultValue()).isTrue();
        assertThat(Setting.of("--notes", "Notes").help("Add notes.").onOff().defaultValue())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10          | 10          | from 0 to 9
            -1          | -1          | from 0 to 9
            4294967297  | 4294967297  | from 0 to 9
            2.0         | "2.0"       | a whole number
            ''          | ""          | a whole number
            """)
    void aWholeNumberIsCheckedEvenIfItIsOptional(String text, String shown, String expected) {
        assertRefused(declare().whole(2, 0, 9), text, shown, expected);
        assertRefused(declare().optionalWhole(0, 9), text, shown, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0         | 0         | a positive number
            NaN       | NaN       | a positive number
            1e999     | Infinity  | a positive number
            1,5       | "1,5"     | a number
            ''        | ""        | a number
            """)
    void aNumberIsCheckedEvenIfItIsOptional(String text, String shown, String expected) {
        assertRefused(declare().number(1, Require::positive), text, shown, expected);
        assertRefused(declare().optionalNumber(Require::positive), text, shown, expected);
    }

    @Test
    void whatIsLeftOutIsEmpty() {
        assertThat(declare().optionalWhole(0, 9).defaultValue()).isEmpty();
        assertThat(declare().optionalNumber(Require::positive).defaultValue()).isEmpty();
        assertThat(declare().optional(Require::whole).parse(" ")).isEmpty();
        assertThat(declare().numbers(Require::positive).defaultValue()).isEmpty();
    }

    @Test
    void numbersAreSeparatedByCommasSemicolonsOrSpaces() {
        Setting<List<Double>> ages = declare().numbers(Require::positive);
        assertThat(ages.parse(" 1, 2.5;3e2 4")).containsExactly(1.0, 2.5, 300.0, 4.0);
        assertRefused(ages, "1, -2", "-2", "a positive number");
    }

    @Test
    void aChoiceIgnoresCaseAndPunctuation() {
        Setting<Repair> repair = declare().choice(Repair.AS_NEW);
        assertThat(repair.defaultText()).isEqualTo("as-new");
        assertThat(repair.parse("As old")).isEqualTo(Repair.AS_OLD);
        assertRefused(repair, "", "\"\"", "one of as-new, as-old");
    }

    @Test
    void eachLineThatIsNotBlankIsAValue() {
        Setting<List<String>> repeated = declare().lines(lines -> lines);
        assertThat(repeated.parse("a, b\r\n \nc")).containsExactly("a, b", "c");
        assertThat(Settings.readValues(List.of(repeated), setting -> Optional.of(List.of("", "c\nd")))
                        .get(repeated))
                .containsExactly("", "c\nd");
    }

    @Test
    void otherHelpMakesNoOtherSetting() {
        Setting<Integer> first = declare().whole(2, 0, 9);
        Setting<Integer> lookalike = declare().whole(2, 0, 9);
        assertThat(Setting.join(List.of(first), List.of(lookalike, first.withHelp("Other."))))
                .containsExactly(first, lookalike);
    }

    @Test
    void aFrontEndWordsEveryReferenceInAMessage() {
        Setting<Integer> spares = declare().called("the stock").whole(2, 0, 9);
        String message = "Set " + spares + " (" + spares.option("$3") + "), or " + CommonSettings.SEED + ".";
        assertThat(SettingReference.wordAll(
                        message, named -> String.join("/", named.noun(), named.flag(), named.label(), named.value())))
                .isEqualTo("Set the stock/--spare-parts/Spare parts/ (/--spare-parts/Spare parts/$3),"
                        + " or the seed/--seed/Seed/.");
    }
}
