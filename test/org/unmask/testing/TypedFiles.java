package org.unmask.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unmask.cli.csv.CsvFormat;
import org.unmask.cli.csv.CsvTable;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Table;

/** Tables and settings as a test writes them on one line. */
public final class TypedFiles {
    private TypedFiles() {}

    /** A CSV file whose lines are separated by " / ", read as the command line reads it. */
    public static Table table(String lines, Path folder) {
        try {
            Path file = Files.writeString(folder.resolve("table.csv"), lines.replace(" / ", "\n"));
            return CsvTable.open(file, CsvFormat.of(Settings.DEFAULTS), note -> {});
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** Settings from options such as {@code --time-column:Hours --status-column:}; null stands for none. */
    public static Settings settings(String options, List<Setting<?>> offered) {
        Map<String, String> entered = new HashMap<>();
        for (String option : options == null ? new String[0] : options.split(" (?=--)")) {
            entered.put(option.substring(0, option.indexOf(':')), option.substring(option.indexOf(':') + 1));
        }
        return Settings.read(offered, setting -> Optional.ofNullable(entered.get(setting.flag())));
    }
}
