package org.unmask.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class FieldsTest {
    private static final Role TIME = Role.required("time", Role.Content.NUMBERS, "the age", "hours");
    private static final Role LAST_OK = Role.optional("last_ok", Role.Content.NUMBERS, "the last inspection");

    private static Column number(String name) {
        return new Column(name, Column.Type.NUMBER);
    }

    private static Fields find(ColumnChoices choices, Column... columns) {
        return Fields.find(List.of(TIME, LAST_OK), choices, List.of(columns));
    }

    @Test
    void aRemarkInBracketsIsLookedPast() {
        Fields fields = find(ColumnChoices.BY_NAME, number("Time (h)"), number("last_ok [h]"));
        assertThat(fields.get(LAST_OK).index()).isOne();
        assertThat(fields.guesses()).hasSize(2);
    }

    @Test
    void onlyAColumnOfAnotherNameIsAnnounced() {
        Fields fields = find(ColumnChoices.BY_NAME, number("Last OK"), number("Hours"));
        assertThat(fields.get(LAST_OK).index()).isZero();
        assertThat(fields.guesses()).containsExactly("Column \"Hours\" was taken as the age.");
    }

    @Test
    void aChosenColumnThatHasGoneIsNotReplaced() {
        assertThatThrownBy(() -> find(ColumnChoices.BY_NAME.with(TIME, "km"), number("time")))
                .hasMessageStartingWith("The chosen column \"km\" is not in the table.");
    }

    @Test
    void anOptionalRoleCanBeLeftEmpty() {
        ColumnChoices none = ColumnChoices.BY_NAME.with(LAST_OK, ColumnChoices.NONE);
        assertThat(find(none, number("time"), number("last_ok")).get(LAST_OK).isPresent())
                .isFalse();
    }

    @Test
    void aWrongTypeAndAnAmbiguousNameAreRefused() {
        assertThatThrownBy(() -> find(ColumnChoices.BY_NAME, new Column("time", Column.Type.DATE)))
                .hasMessageStartingWith("Column \"time\" holds dates");
        assertThatThrownBy(() -> find(ColumnChoices.BY_NAME, number("time"), number("Time")))
                .hasMessageStartingWith("2 columns are named like \"time\"");
    }
}
