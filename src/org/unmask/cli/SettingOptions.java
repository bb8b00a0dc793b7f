package org.unmask.cli;

import java.util.List;
import java.util.Optional;
import org.unmask.setting.Setting;
import org.unmask.setting.SettingReference;
import org.unmask.setting.Settings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Settings as a command's options, and as its messages name them. */
final class SettingOptions {
    /** Their place in the help. The annotated options, which name files, have -1. */
    private static final int AFTER_FILES = 0;

    private SettingOptions() {}

    static void add(List<Setting<?>> settings, CommandSpec command) {
        for (Setting<?> setting : settings) {
            OptionSpec.Builder option = OptionSpec.builder(setting.flags().toArray(String[]::new))
                    .order(AFTER_FILES)
                    .paramLabel(setting.placeholder())
                    .description(help(setting));
            switch (setting.form()) {
                case SWITCH -> option.type(boolean.class);
                case VALUE -> option.type(String.class);
                case LINES -> option.type(String[].class);
            }
            command.addOption(option.build());
        }
    }

    private static String help(Setting<?> setting) {
        String help = setting.help().replace("%", "%%");
        return setting.form() == Setting.Form.SWITCH || setting.defaultText().isEmpty()
                ? help
                : help.substring(0, help.length() - 1) + " (default: " + setting.defaultText() + ").";
    }

    /** What the parsed command line holds for these settings. */
    static Settings read(List<Setting<?>> settings, CommandSpec command) {
        ParseResult parsed = command.commandLine().getParseResult();
        return Settings.readValues(settings, setting -> {
            OptionSpec given = parsed.matchedOption(setting.flag());
            return Optional.ofNullable(given).map(option -> values(setting, option));
        });
    }

    private static List<String> values(Setting<?> setting, OptionSpec option) {
        return switch (setting.form()) {
            // The flag turns a switch from its default, and "--flag=false" leaves it there.
            case SWITCH ->
                List.of(Boolean.toString(option.<Boolean>getValue() != Boolean.parseBoolean(setting.defaultText())));
            case VALUE -> List.of(option.<String>getValue());
            case LINES -> option.stringValues();
        };
    }

    /** The message with each setting named by its flag: "the number of sockets (--sockets)". */
    static String worded(String message) {
        return SettingReference.wordAll(message, setting -> {
            String option = (setting.flag() + " " + setting.value()).strip();
            return setting.noun().isEmpty() ? option : setting.noun() + " (" + setting.flag() + ")";
        });
    }
}
