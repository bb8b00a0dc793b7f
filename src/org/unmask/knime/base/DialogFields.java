package org.unmask.knime.base;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.knime.node.parameters.NodeParameters;
import org.unmask.message.Text;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.ColumnChoices;

/** Annotated fields of a dialog. A field's name is the key of its {@link Setting}, and its title that one's label. */
public interface DialogFields extends NodeParameters {
    /** The saved value that leaves a column to be found, at every run anew. */
    String AUTOMATIC = "<automatic>";

    /** The saved value that leaves a role without a column. */
    String NO_COLUMN = "<none>";

    /** The offered settings as these groups hold them. Where several have a key, the first counts. */
    static Settings read(List<Setting<?>> offered, DialogFields... groups) {
        Map<String, String> entries = new HashMap<>();
        for (DialogFields group : groups) {
            group.entries().forEach(entries::putIfAbsent);
        }
        return Settings.read(offered, setting -> Optional.ofNullable(entries.get(setting.key())));
    }

    /**
     * The text of each plain field, by its name. Override this to add the rows of an array, or to take out fields that
     * are hidden, since what is left in those must not stop the node.
     */
    default Map<String, String> entries() {
        Map<String, String> entries = new HashMap<>();
        for (Class<?> type = getClass(); type != Object.class; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    text(field).ifPresent(text -> entries.put(field.getName(), text));
                }
            }
        }
        return entries;
    }

    private Optional<String> text(Field field) {
        Object value;
        try {
            field.setAccessible(true);
            value = field.get(this);
        } catch (IllegalAccessException denied) {
            throw new IllegalStateException(denied);
        }
        value = value instanceof Optional<?> optional ? optional.orElse(null) : value;
        if (field.getName().endsWith("Column") && (AUTOMATIC.equals(value) || NO_COLUMN.equals(value))) {
            return NO_COLUMN.equals(value) ? Optional.of(ColumnChoices.NONE) : Optional.empty();
        }
        if (value instanceof Double number) {
            return Optional.of(Text.exact(number));
        }
        boolean plain = value instanceof String || value instanceof Number || value instanceof Boolean;
        return plain ? Optional.of(value.toString()) : Optional.empty();
    }
}
