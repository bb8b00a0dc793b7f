package org.unmask.cli.csv;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells text in windows-1252 from that of other code pages. In it, what is not ASCII is a sign such as a currency or a
 * quotation mark, or a few accented letters within a word. Other scripts come out as long runs of such letters.
 */
final class WesternText {
    private static final String SIGNS = "\u00a0\u00ad€£¥¢§°±¹²³µ¼½¾×÷·•…‰™©®«»‹›„“”‚‘’´–—¿¡ºª†¶";
    private static final String WORDS_OF_ONE_LETTER = "àÀáÁåÅéÉèÈíóöÖÄÜøØ";

    /** How UTF-8's accented letters and signs look in windows-1252. */
    private static final Pattern UTF_8_TEXT = Pattern.compile("[ÂÃ][^\\u00c0-\\u00ff]|â[€‚„].");

    private static final int MOST_LETTERS_IN_A_ROW = 3;
    private static final int LONGEST_RUN = 200;

    /** Up to one run in so many may be odd, since free text holds all sorts of things. */
    private static final int RUNS_PER_ODD_ONE = 10;

    private WesternText() {}

    /** Whether the file, decoded as windows-1252, reads as Western European text. */
    static boolean fills(InputFile file, Encoding western) throws IOException {
        long runs = 0;
        long odd = 0;
        var run = new StringBuilder();
        boolean afterLetter = false;
        char[] block = new char[1 << 16];
        try (Reader text = western.open(file, "\n")) {
            for (int length = text.read(block); length >= 0; length = text.read(block)) {
                for (int i = 0; i < length; i++) {
                    if (block[i] >= 0x80 && run.length() < LONGEST_RUN) {
                        run.append(block[i]);
                        continue;
                    }
                    boolean letter = Character.isLetter(block[i]);
                    if (!run.isEmpty()) {
                        if (UTF_8_TEXT.matcher(run).find()) {
                            return false;
                        }
                        runs++;
                        odd += isOrdinary(run, afterLetter || letter) ? 0 : 1;
                        run.setLength(0);
                    }
                    afterLetter = letter;
                }
            }
        }
        return odd * RUNS_PER_ODD_ONE <= runs;
    }

    private static boolean isOrdinary(CharSequence run, boolean inWord) {
        int[] others = run.chars().filter(c -> SIGNS.indexOf(c) < 0).toArray();
        return inWord
                ? others.length <= MOST_LETTERS_IN_A_ROW && IntStream.of(others).allMatch(WesternText::isLetter)
                : others.length == 0 || others.length == 1 && WORDS_OF_ONE_LETTER.indexOf(others[0]) >= 0;
    }

    /** The florin and the circumflex count as letters in Unicode, but are the first bytes of Japanese ones. */
    private static boolean isLetter(int character) {
        return Character.isLetter(character) && character != 'ƒ' && character != 'ˆ';
    }
}
