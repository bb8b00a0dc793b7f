package org.unmask.task.forecast;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.Column;
import org.unmask.table.Field;
import org.unmask.table.Row;
import org.unmask.table.Table;

/** A fleet's table without the rows of retired units, which a fit needs but which cannot fail again. */
final class InServiceRows implements Table {
    private final Table all;
    private final Field retired;
    private final Consumer<Row> watcher;
    private long kept;
    private long leftOut;

    /** @param watcher sees each row that is kept, every time that the table is read */
    InServiceRows(Table all, Field retired, Consumer<Row> watcher) {
        this.all = all;
        this.retired = retired;
        this.watcher = watcher;
    }

    @Override
    public List<Column> columns() {
        return all.columns();
    }

    @Override
    public long estimatedRows() {
        return all.estimatedRows();
    }

    @Override
    public String name() {
        return all.name();
    }

    @Override
    public List<String> doubts() {
        return all.doubts();
    }

    @Override
    public void forEachRow(Consumer<Row> action) {
        kept = 0;
        leftOut = 0;
        all.forEachRow(row -> {
            if (isRetired(row)) {
                leftOut++;
            } else {
                kept++;
                watcher.accept(row);
                action.accept(row);
            }
        });
        if (kept == 0 && leftOut > 0) {
            throw new InputException(
                    "Every unit is retired, so there is nothing to forecast.",
                    "Check " + FleetRoles.RETIRED.setting() + ".");
        }
    }

    private boolean isRetired(Row row) {
        Optional<Boolean> answer = Field.truthOf(retired.text(row, "").toLowerCase(Locale.ROOT));
        return answer.orElseThrow(() -> retired.fault(
                row,
                Text.quoted(retired.text(row)) + " is neither true nor false.",
                "Write true on each row of a unit that has left service, or choose none as "
                        + FleetRoles.RETIRED.setting() + "."));
    }

    /** What the last reading left out. */
    List<String> notes() {
        return leftOut == 0 ? List.of() : List.of("Left out as retired: " + Text.count(leftOut, "row") + ".");
    }
}
