package org.unmask.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.unmask.setting.Settings;
import org.unmask.table.Fields;
import org.unmask.table.Table;

/**
 * How a result was made.
 *
 * @param version that of Unmask
 * @param settings the text of each setting that had a value, by its key and in the order of the help
 */
public record Provenance(String version, Map<String, String> settings, List<Input> inputs) {
    /** For what was stored before Unmask kept this record. */
    public static final Provenance UNKNOWN = new Provenance("", Map.of(), List.of());

    /**
     * One table that was read.
     *
     * @param columns the column that played each role, by the role's name
     */
    public record Input(String name, Map<String, String> columns) {}

    /** The record of a run of this version, before any table is read. */
    public static Provenance of(Settings settings) {
        Map<String, String> texts = new LinkedHashMap<>();
        settings.texts().forEach((setting, text) -> texts.put(setting.key(), text));
        return new Provenance(currentVersion(), texts, List.of());
    }

    /** The version in the jar's manifest. */
    public static String currentVersion() {
        return Objects.requireNonNullElse(Provenance.class.getPackage().getImplementationVersion(), "(not packaged)");
    }

    /** This record, with one more table and the columns that were found in it. */
    public Provenance reading(Table table, Fields fields) {
        Stream<Input> all = Stream.concat(inputs.stream(), Stream.of(new Input(table.name(), fields.columnsByRole())));
        return new Provenance(version, settings, all.toList());
    }
}
