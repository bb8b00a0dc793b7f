package org.unmask.knime.base;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.knime.core.node.message.Message;
import org.knime.core.node.message.MessageBuilder;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.SettingReference;

/** Errors and warnings as KNIME shows them. */
public final class Messages {
    private static final int MOST_WARNINGS = 20;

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
        MessageBuilder message = Message.builder().withSummary(warnings.get(0));
        if (warnings.size() > 1) {
            message.withSummary(
                    "%s (And %s.)".formatted(warnings.get(0), Text.count(warnings.size() - 1L, "more warning")));
            message.addTextIssue(lines(warnings.subList(1, warnings.size())));
        }
        return message.build();
    }

    /** One text a line, with a long list cut short. */
    static String lines(List<String> texts) {
        String shown = texts.stream().limit(MOST_WARNINGS).collect(Collectors.joining("\n"));
        return texts.size() > MOST_WARNINGS ? shown + "\nand " + (texts.size() - MOST_WARNINGS) + " more" : shown;
    }

    /** The message with each setting named by its label in the dialog. */
    public static String worded(String message) {
        return SettingReference.wordAll(
                message,
                setting -> '"' + setting.label() + '"' + (setting.value().isEmpty() ? "" : ": " + setting.value()));
    }
}
