package org.unmask.data.columns;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unmask.message.Text;

/** The words by which tables of either kind say what became of a system. */
public enum OutcomeWord {
    FAILURE("failed failure fail f exact dead died uncensored ausfall ausgefallen defekt defaillance defaillant panne"
            + " falla fallo fallado falha guasto отказ 故障 失效"),
    /** Words that can mean nothing else, and so name no component. */
    SURVIVAL("survived survivor censored censor rightcensored suspended running"
            + " working unfailed notfailed didnotfail nofailure"
            + " stillrunning inservice operating alive runout zensiert suspendiert intakt uberlebt inbetrieb censure"
            + " suspendu enservice censurado censurato suspendido suspenso 删失 打ち切り"),
    /** Words for a survivor in a column that is known to be the status. */
    SHORT_SURVIVAL("s c rc ok susp cens suspension right pass passed good intact");

    private static final Pattern NUMBER = Pattern.compile("-?\\d+([.,]\\d*)?");

    private final Set<String> words;

    OutcomeWord(String words) {
        this.words = Set.of(words.split(" "));
    }

    public boolean includes(String text) {
        return words.contains(key(text));
    }

    /** A word without case and punctuation; but a number keeps its sign and fraction, and a symbol stays itself. */
    public static String key(String word) {
        if (NUMBER.matcher(word).matches()) {
            return word.replaceFirst("[.,]0*$", "");
        }
        String key = Text.key(NameHint.withoutAccents(word));
        return key.isEmpty() ? word : key;
    }

    /** Whether one of the words of a remark is among these. */
    public boolean occursIn(String remark) {
        return includes(remark)
                || remark.contains(" ") && Stream.of(remark.split(" ")).anyMatch(this::includes);
    }
}
