package org.unmask.knime.base;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.knime.core.node.message.Message;
import org.knime.core.node.message.MessageBuilder;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.SettingReference;

/** Errors and warnings as KNIME shows them. */
public final class Messages {
    private static final int MOST_WARNINGS = 20;

    /** As in {@code the seed ("Seed")}, where the label alone says as much. */
    private static final Pattern REPEATED_LABEL = Pattern.compile("(?i)\\bthe ([^\"]{1,60}) \\((\"\\1\")\\)");

    private Messages() {}

    /** The remedy stays in the summary, since a scheduled run's log shows no resolutions. */
    static Message error(RuntimeException fault) {
        MessageBuilder message = Message.builder().withSummary(worded(fault.getMessage()));
        if (fault instanceof InputException input) {
            input.origin().ifPresent(message::addTextIssue);
        }
        return message.build().orElseThrow();
    }

    /** Leads with the first warning; the others are its details. */
    static Optional<Message> warning(List<String> warnings) {
        if (warnings.isEmpty()) {
            return Optional.empty();
        }
        String first = worded(warnings.get(0));
        MessageBuilder message = Message.builder().withSummary(first);
        if (warnings.size() > 1) {
            message.withSummary("%s (And %s.)".formatted(first, Text.count(warnings.size() - 1L, "more warning")));
            message.addTextIssue(lines(warnings.subList(1, warnings.size())));
        }
        return message.build();
    }

    /** One text a line, with a long list cut short. */
    static String lines(List<String> texts) {
        String shown = texts.stream().limit(MOST_WARNINGS).map(Messages::worded).collect(Collectors.joining("\n"));
        return texts.size() > MOST_WARNINGS ? shown + "\nand " + (texts.size() - MOST_WARNINGS) + " more" : shown;
    }

    /** The message with each setting named by its label in the dialog: the number of threads ("Limit the threads"). */
    public static String worded(String message) {
        String labelled = SettingReference.wordAll(message, Messages::labelled);
        return labelled.equals(message)
                ? message
                : REPEATED_LABEL.matcher(labelled).replaceAll("$2");
    }

    private static String labelled(SettingReference setting) {
        String label = '"' + setting.label() + '"' + (setting.value().isEmpty() ? "" : ": " + setting.value());
        return setting.noun().isEmpty() ? label : setting.noun() + " (" + label + ")";
    }
}
