package org.unmask.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.message.Text;

/**
 * The rows of one group. A fault in them is kept until {@link #data()} is asked for, so that it stops no other group.
 *
 * @param <D> what the rows are read into
 */
public final class Group<D> {
    /** The name of the one group of an ungrouped table. */
    public static final String WHOLE_TABLE = "";

    /** The name of the rows whose group cell is empty. */
    public static final String UNNAMED = "(missing)";

    /** Gathers the rows of one group. Both methods throw {@link InputException} for bad input. */
    public interface Reader<D> {
        void add(Row row);

        D finish();

        /** This reader behind a step that is given each row, and the means to pass rows on. */
        default Reader<D> passing(BiConsumer<Row, Consumer<Row>> step) {
            Reader<D> inner = this;
            Consumer<Row> onward = inner::add;
            return new Reader<>() {
                @Override
                public void add(Row row) {
                    step.accept(row, onward);
                }

                @Override
                public D finish() {
                    return inner.finish();
                }
            };
        }
    }

    private final String name;
    private Reader<D> reader;
    private D data;
    private RuntimeException fault;
    private Reading reading;

    private Group(String name, Reader<D> reader) {
        this.name = name;
        this.reader = reader;
    }

    /** A group whose data are at hand. */
    public static <D> Group<D> of(String name, D data) {
        var group = new Group<D>(name, null);
        group.data = data;
        return group;
    }

    /** Splits a table by a field, which may be absent. The groups come in natural order of their names. */
    public static <D> List<Group<D>> read(Table table, Field by, Supplier<Reader<D>> readers, Execution execution) {
        Map<String, Group<D>> groups = new HashMap<>();
        Function<String, Group<D>> create = name -> new Group<>(name, readers.get());
        long rows;
        if (by.isPresent()) {
            rows = table.scan(execution, row -> {
                groups.computeIfAbsent(nameOf(row, by), create).add(row);
                if (groups.size() > SizeLimits.GROUPS) {
                    String problem = "there are more than " + Text.count(SizeLimits.GROUPS, "group") + ".";
                    throw by.fault(row, problem, "Choose a column of part numbers or plants, not of serial numbers.");
                }
            });
        } else {
            rows = table.scan(execution, groups.computeIfAbsent(WHOLE_TABLE, create).reader::add);
        }
        if (rows == 0) {
            throw noRows();
        }
        return groups.keySet().stream()
                .sorted(Text.NATURAL_ORDER)
                .map(groups::get)
                .toList();
    }

    public static InputException noRows() {
        return new InputException("The table has no rows.", "Check the query or filter that made it.");
    }

    /** The name of the row's group by a field, which may be absent. */
    public static String nameOf(Row row, Field by) {
        return by.text(row, by.isPresent() ? UNNAMED : WHOLE_TABLE);
    }

    private void add(Row row) {
        try {
            if (fault == null) {
                reader.add(row);
            }
        } catch (RuntimeException exception) {
            fault = exception;
            reader = null;
        }
    }

    /** This group with its data converted, or with its fault. */
    public <E> Group<E> map(Function<D, E> conversion) {
        Group<E> converted = new Group<>(name, null);
        converted.reading = reading;
        try {
            converted.data = conversion.apply(data());
        } catch (RuntimeException exception) {
            converted.fault = exception;
        }
        return converted;
    }

    void attach(Reading ofTable) {
        reading = ofTable;
    }

    Reading reading() {
        return Objects.requireNonNull(reading, "The reader gave no account of the table");
    }

    public String name() {
        return name;
    }

    /** The group's data. Throws the first exception that its rows caused. */
    public synchronized D data() {
        if (fault != null) {
            throw fault;
        }
        if (reader != null) {
            data = reader.finish();
            reader = null;
        }
        return data;
    }
}
