package org.unmask.data.columns;

import static org.unmask.data.columns.NameHint.CENSORING;
import static org.unmask.data.columns.NameHint.FAILED;
import static org.unmask.data.columns.NameHint.NEGATION;
import static org.unmask.data.columns.NameHint.STATUS;
import static org.unmask.data.columns.NameHint.SUSPENDED;
import static org.unmask.data.columns.NameHint.WORKING;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unmask.message.Text;
import org.unmask.table.SampledColumn;

/** What true, or 1, stands for in a column of true and false, by its name. */
public enum FlagSense {
    FAILURE,
    SURVIVAL,
    /**
     * The name says that the column tells the two apart. But under "Censor", JMP writes 1 and Minitab 0 for a survivor.
     */
    EITHER,
    /** The name is not that of a status. */
    NONE;

    private static final Pattern LEGEND = Pattern.compile("\\b([01])\\s*[=:]\\s*([^,;/)\\]\\d]+)");

    public static FlagSense of(SampledColumn column) {
        Matcher legend = LEGEND.matcher(column.name());
        while (legend.find()) {
            String word = legend.group(2).strip();
            boolean failure = OutcomeWord.FAILURE.includes(word);
            if (failure || OutcomeWord.SURVIVAL.includes(word) || OutcomeWord.SHORT_SURVIVAL.includes(word)) {
                return failure == legend.group(1).equals("1") ? FAILURE : SURVIVAL;
            }
        }
        String key = Text.key(column.name());
        if (key.equals("uncensored") || key.equals("rightcensored")) {
            return key.equals("uncensored") ? FAILURE : SURVIVAL;
        }
        // A vehicle has a suspension, and components are often named by single letters.
        boolean mayBeComponent = key.length() == 1 || key.equals("suspension");
        return !mayBeComponent && NameHint.makeUp(column, FAILED, SUSPENDED, WORKING, CENSORING, STATUS, NEGATION)
                ? ofWords(column)
                : NONE;
    }

    private static FlagSense ofWords(SampledColumn column) {
        boolean failed = FAILED.isIn(column);
        boolean survived = NameHint.anyIsIn(column, SUSPENDED, WORKING);
        boolean negated = NEGATION.isIn(column);
        if (CENSORING.isIn(column)) {
            return column.isNumeric() || failed || negated ? EITHER : SURVIVAL;
        }
        if (failed == survived) {
            return failed || STATUS.isIn(column) && !negated ? FAILURE : NONE;
        }
        return failed != negated ? FAILURE : SURVIVAL;
    }
}
