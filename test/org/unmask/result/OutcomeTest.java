package org.unmask.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.unmask.execution.Execution;
import org.unmask.table.ColumnChoices;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Role;
import org.unmask.table.Row;
import org.unmask.table.Table;
import org.unmask.testing.Tables;

class OutcomeTest {
    private static final Role VALUE = Role.required("value", Role.Content.NUMBERS, "a value");

    /** Each group's data is 60 over its last value, so that a zero breaks the reader. */
    private static List<Group<Integer>> groups(String rows) {
        Table table = Tables.of("group,value\n" + rows.replace(' ', '\n'));
        Fields fields = Fields.find(
                List.of(VALUE, Role.GROUP), ColumnChoices.BY_NAME.with(Role.GROUP, "group"), table.columns());
        return Group.read(
                table,
                fields.get(Role.GROUP),
                () -> new Group.Reader<>() {
                    private int quotient;

                    @Override
                    public void add(Row row) {
                        quotient = 60 / (int) fields.get(VALUE).number(row);
                    }

                    @Override
                    public Integer finish() {
                        return quotient;
                    }
                },
                Execution.SERIAL);
    }

    private static List<Outcome<String>> letters(String rows) {
        return Outcome.ofEach(groups(rows), (index, execution) -> "abc".substring(index, index + 1), Execution.of(2));
    }

    @Test
    void anUnexpectedExceptionInReadingOrInFittingIsThatGroupsFailure() {
        List<Outcome<String>> outcomes = letters("A,0 B,30 C,1");

        assertThat(outcomes).extracting(outcome -> outcome.value().orElse("")).containsExactly("", "c", "");
        assertThat(outcomes.get(0).reason()).contains("error of its own", "ArithmeticException");
        assertThat(outcomes.get(2).section((value, heading) -> null).warnings())
                .singleElement()
                .asString()
                .startsWith("Not fitted.")
                .contains("StringIndexOutOfBoundsException");
    }

    @Test
    void ifNoGroupSucceedsItIsThrownAsItIsAndNotBlamedOnTheInput() {
        assertThatThrownBy(() -> letters("A,0 C,1")).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void cancellingStopsEveryGroup() {
        BiFunction<Integer, Execution, Integer> cancelledOnce = (value, execution) -> {
            if (value == 1) {
                throw new CancellationException();
            }
            return value;
        };

        assertThatThrownBy(() -> Outcome.ofEach(groups("A,30 B,60"), cancelledOnce, Execution.SERIAL))
                .isInstanceOf(CancellationException.class);
    }
}
