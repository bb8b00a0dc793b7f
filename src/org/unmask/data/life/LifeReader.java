package org.unmask.data.life;

import java.util.List;
import org.unmask.execution.Execution;
import org.unmask.message.Text;
import org.unmask.table.Field;
import org.unmask.table.Group;
import org.unmask.table.Row;
import org.unmask.table.Table;

/** Reads a life table of series systems. */
public final class LifeReader implements Group.Reader<LifeTable> {
    /** The one component of a table that names none. */
    public static final String ONLY_COMPONENT = "unit";

    /** Beyond this, a sum of counts is no longer exact as a double. */
    private static final long MOST_SYSTEMS = 1_000_000_000_000_000L;

    private final LifeLayout layout;
    private final Field system;
    private final ObservationReader reader;
    private final LifeDataBuilder builder = new LifeDataBuilder();
    private final FailureRows failures = new FailureRows();
    private long systems;

    private LifeReader(LifeLayout layout) {
        this.layout = layout;
        this.system = layout.fields().get(LifeRoles.SYSTEM);
        this.reader = new ObservationReader(layout);
    }

    /** Each group's data. A group's components are the declared ones and those that its own rows name. */
    public static List<Group<LifeTable>> read(Table table, LifeLayout layout, Execution execution) {
        return layout.read(() -> new LifeReader(layout), execution);
    }

    @Override
    public void add(Row row) {
        Observation observation = reader.read(row);
        if (observation.count() == 0) {
            return;
        }
        systems += observation.count();
        if (systems > MOST_SYSTEMS) {
            Field count = layout.fields().get(LifeRoles.COUNT);
            throw count.implausible(row, "the counts add up to more than " + Text.number(MOST_SYSTEMS) + ".");
        }
        int record = builder.add(observation);
        if (observation.status().isFailure()) {
            failures.add(row.number(), system.text(row, ""), observation.count(), record);
        }
    }

    @Override
    public LifeTable finish() {
        List<String> names = reader.components().names();
        List<String> components = names.isEmpty() ? List.of(ONLY_COMPONENT) : names;
        LifeData data = builder.build(components, reader.components().places());
        failures.renumber(builder::rowOf);
        String timeColumn = layout.fields().get(LifeRoles.TIME).column();
        return new LifeTable(data, failures, timeColumn, reader.notes());
    }
}
