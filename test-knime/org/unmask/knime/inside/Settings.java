package org.unmask.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.AbstractConfigEntry;
import org.unmask.message.Text;

/** A node's settings as they are saved. A path such as {@code fit/confidence} names one of them. */
final class Settings {
    private final NodeSettings all;

    Settings(NodeSettings all) {
        this.all = all;
    }

    /** Sets a value; a list of maps stands for the rows of an array. */
    void set(String path, Object value) {
        put(parent(child(all, "model"), path), leaf(path), value);
    }

    /** Lets a flow variable drive a setting. */
    void bind(String path, String variable) {
        NodeSettings variables = child(all, "variables");
        variables.addString("version", "V_2019_09_13");
        NodeSettings binding = child(parent(child(variables, "tree"), path), leaf(path));
        binding.addString("used_variable", variable);
        binding.addString("exposed_variable", null);
    }

    /**
     * Sets what the command line's options say, by the rule that {@code --time-column} has the key
     * {@code timeColumn}. An option without a value ticks a box.
     */
    void options(List<String> words) {
        for (int i = 0; i < words.size(); i++) {
            String flag = words.get(i);
            assertThat(pathsOf(flag)).as("the settings for " + flag).hasSize(1);
            String path = pathsOf(flag).get(0);
            NodeSettings group = parent(child(all, "model"), path);
            String key = leaf(path);
            switch (group.getEntry(key).getType()) {
                case xboolean -> group.addBoolean(key, !flag.startsWith("--no-"));
                case xint -> group.addInt(key, Integer.parseInt(words.get(++i)));
                case xlong -> group.addLong(key, Long.parseLong(words.get(++i)));
                case xdouble -> group.addDouble(key, Double.parseDouble(words.get(++i)));
                default -> group.addString(key, words.get(++i));
            }
            if (group.containsKey(key + "_is_present")) {
                group.addBoolean(key + "_is_present", true);
            }
        }
    }

    List<String> pathsOf(String flag) {
        String key = Text.key(flag.replaceFirst("^--no-", ""));
        return paths().stream().filter(path -> Text.key(leaf(path)).equals(key)).toList();
    }

    /** The paths of all values, and of all arrays that are still empty. */
    List<String> paths() {
        return paths(child(all, "model"), "")
                .filter(path -> !path.endsWith("_is_present"))
                .toList();
    }

    /** The type and value of a setting, as in {@code int 4}; only the type and "unset" if it is switched off. */
    String describe(String path) {
        NodeSettings group = parent(child(all, "model"), path);
        AbstractConfigEntry entry = group.getEntry(leaf(path));
        if (entry instanceof NodeSettings) {
            return "array empty";
        }
        String value = group.getBoolean(leaf(path) + "_is_present", true) ? entry.toStringValue() : "unset";
        return (entry.getType().name().substring(1) + " " + value.replace("\n", "\\n")).strip();
    }

    private static Stream<String> paths(NodeSettings group, String prefix) {
        return group.keySet().stream()
                .flatMap(key -> group.getEntry(key) instanceof NodeSettings inner
                                && !inner.keySet().isEmpty()
                        ? paths(inner, prefix + key + "/")
                        : Stream.of(prefix + key));
    }

    private static void put(NodeSettings group, String key, Object value) {
        if (value instanceof List<?> rows) {
            NodeSettings array = (NodeSettings) group.addNodeSettings(key);
            IntStream.range(0, rows.size()).forEach(i -> put(array, String.valueOf(i), rows.get(i)));
        } else if (value instanceof Map<?, ?> fields) {
            fields.forEach((name, field) -> put(child(group, key), name.toString(), field));
        } else if (value instanceof Boolean flag) {
            group.addBoolean(key, flag);
        } else if (value instanceof Integer whole) {
            group.addInt(key, whole);
        } else if (value instanceof Double number) {
            group.addDouble(key, number);
        } else {
            group.addString(key, (String) value);
        }
    }

    private static NodeSettings parent(NodeSettings group, String path) {
        int slash = path.indexOf('/');
        return slash < 0 ? group : parent(child(group, path.substring(0, slash)), path.substring(slash + 1));
    }

    private static NodeSettings child(NodeSettings group, String key) {
        return (NodeSettings) (group.containsKey(key) ? group.getEntry(key) : group.addNodeSettings(key));
    }

    private static String leaf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
