package org.unmask.data.life;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unmask.message.Text;

/** Numbers the names of components, parts or groups. Spellings that differ only in case or spacing are one name. */
public final class NameIndex {
    private final Comparator<String> preference;
    private final Map<String, Spelling> spellings = new HashMap<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Spelling> commonest = new ArrayList<>();

    /** One way to write a name, and how often it was met. */
    private static final class Spelling {
        private final String text;
        private final int number;
        private long count;

        Spelling(String text, int number) {
            this.text = text;
            this.number = number;
        }
    }

    /** Of equally common spellings, the one that comes first in the given order stands for the name. */
    public NameIndex(Comparator<String> preference) {
        this.preference = preference;
    }

    /** Counts so many uses of the text, and gives its name's number. */
    public int add(String text, long uses) {
        Spelling spelling = spellings.computeIfAbsent(text, this::newSpelling);
        spelling.count += uses;
        Spelling leader = commonest.get(spelling.number);
        boolean tied = spelling != leader && spelling.count == leader.count;
        if (spelling.count > leader.count || tied && preference.compare(text, leader.text) < 0) {
            commonest.set(spelling.number, spelling);
        }
        return spelling.number;
    }

    private Spelling newSpelling(String text) {
        var spelling = new Spelling(text, numbers.computeIfAbsent(NameList.key(text), key -> numbers.size()));
        if (spelling.number == commonest.size()) {
            commonest.add(spelling);
        }
        return spelling;
    }

    /** The number of the name, or -1 if it was never added. */
    public int find(String text) {
        Spelling known = spellings.get(text);
        return known != null ? known.number : numbers.getOrDefault(NameList.key(text), -1);
    }

    /** The name's commonest spelling. */
    public String name(int number) {
        return commonest.get(number).text;
    }

    public int size() {
        return commonest.size();
    }

    int spellingCount() {
        return spellings.size();
    }

    /** The names that were written in several ways, in natural order. */
    public List<String> varied() {
        return spellings.values().stream()
                .filter(spelling -> spelling != commonest.get(spelling.number))
                .map(spelling -> name(spelling.number))
                .distinct()
                .sorted(Text.NATURAL_ORDER)
                .toList();
    }
}
