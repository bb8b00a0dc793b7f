package org.unmask.setting;

import java.util.Collections;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A message's mention of a setting, which the front end that shows the message words in its own terms. Inside a message
 * it stands between Unicode noncharacters, which are reserved for such internal use.
 *
 * @param noun the phrase that the reference stands for; empty if the sentence has named the setting already
 * @param value a value that the message suggests; empty if none
 */
public record SettingReference(String noun, String flag, String label, String value) {
    private static final String START = "\uFDD0";
    private static final String BETWEEN = "\uFDD1";
    private static final String END = "\uFDD2";
    private static final Pattern ENCODED =
            Pattern.compile(START + String.join(BETWEEN, Collections.nCopies(4, "([^\uFDD0-\uFDD2]*)")) + END);

    /** The message with each reference replaced by its wording. */
    public static String wordAll(String message, Function<SettingReference, String> wording) {
        if (!message.contains(START)) {
            return message;
        }
        return ENCODED.matcher(message)
                .replaceAll(found -> Matcher.quoteReplacement(wording.apply(
                        new SettingReference(found.group(1), found.group(2), found.group(3), found.group(4)))));
    }

    /** The reference as it stands in a message that has not been worded yet. */
    @Override
    public String toString() {
        return START + String.join(BETWEEN, noun, flag, label, value) + END;
    }
}
