package org.unmask.cli;

import java.util.List;
import java.util.Optional;
import org.unmask.setting.Setting;
import org.unmask.setting.SettingReference;
import org.unmask.setting.Settings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Settings as a command's options, and as its messages name them. */
final class SettingOptions {
    /** Their place in the help. The annotated options, which name files, have -1. */
    private static final int AFTER_FILES = 0;

    private SettingOptions() {}

    static void add(List<Setting<?>> settings, CommandSpec command) {
        for (Setting<?> setting : settings) {
            OptionSpec.Builder option = OptionSpec.builder(setting.flags().toArray(String[]::new))
                    .order(AFTER_FILES)
                    .description(help(setting));
            command.addOption(
                    switch (setting.form()) {
                        case SWITCH -> option.type(boolean.class).build();
                        case VALUE ->
                            option.type(String.class)
                                    .paramLabel(setting.placeholder())
                                    .build();
                        case LINES ->
                            option.type(String[].class)
                                    .paramLabel(setting.placeholder())
                                    .build();
                    });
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
        return Settings.read(settings, setting -> {
            OptionSpec option = command.commandLine().getParseResult().matchedOption(setting.flag());
            return Optional.ofNullable(option)
                    .map(given -> setting.form() == Setting.Form.SWITCH
                            ? Boolean.toString(given.<Boolean>getValue() != Boolean.parseBoolean(setting.defaultText()))
                            : String.join("\n", given.stringValues()));
        });
    }

    /** The message with each setting named by its flag: "the number of sockets (--sockets)". */
    static String worded(String message) {
        return SettingReference.wordAll(
                message,
                setting -> setting.noun().isEmpty()
                        ? (setting.flag() + " " + setting.value()).strip()
                        : setting.noun() + " (" + setting.flag() + ")");
    }
}
