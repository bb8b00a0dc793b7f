package org.unmask.data.life;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.unmask.message.Text;
import org.unmask.table.Field;
import org.unmask.table.Row;

/** Reads the status column. */
final class StatusWords {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+([.,]\\d*)?");
    private static final Map<String, LifeStatus> USUAL = new HashMap<>();

    static {
        usual(LifeStatus.FAILED, "failed failure fail f 1 true yes exact");
        usual(LifeStatus.FAILED_BEFORE, "failedbefore 2 left leftcensored interval intervalcensored");
        usual(LifeStatus.SURVIVED, "survived survivor s 0 false no running working");
        usual(LifeStatus.SURVIVED, "c censored right rightcensored suspended suspension");
    }

    private final Field field;
    private final Map<String, LifeStatus> own = new HashMap<>();
    private final Map<Object, LifeStatus> remembered = new HashMap<>();

    StatusWords(Field field, Map<String, LifeStatus> words) {
        this.field = field;
        words.forEach((word, status) -> own.put(key(word), status));
    }

    private static void usual(LifeStatus status, String words) {
        for (String word : words.split(" ")) {
            USUAL.put(word, status);
        }
    }

    /** A word without case and punctuation; but a number keeps its sign and fraction, and a symbol stays itself. */
    static String key(String word) {
        if (NUMBER.matcher(word).matches()) {
            return word.replaceFirst("[.,]0*$", "");
        }
        return Text.key(word).isEmpty() ? word : Text.key(word);
    }

    LifeStatus read(Row row) {
        return field.isPresent()
                ? remembered.computeIfAbsent(row.cell(field.index()), cell -> lookUp(row))
                : LifeStatus.FAILED;
    }

    /** Whether the row has this status, without finding fault with it. */
    boolean says(Row row, LifeStatus status) {
        return meaning(field.text(row, "")) == status;
    }

    private LifeStatus meaning(String word) {
        return own.getOrDefault(key(word), USUAL.get(key(word)));
    }

    private LifeStatus lookUp(Row row) {
        String word = field.text(row);
        LifeStatus status = meaning(word);
        if (status == null) {
            String remedy = "Write failed, survived or failed-before, or add it to %s, as in returned=failed."
                    .formatted(LifeSettings.STATUS_WORDS);
            throw field.fault(row, Text.quoted(word) + " is not a known status.", remedy);
        }
        return status;
    }
}
