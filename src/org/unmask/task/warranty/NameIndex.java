package org.unmask.task.warranty;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unmask.data.life.NameList;

/** Numbers the names of parts or groups. Spellings that differ only in case or spacing are one name. */
final class NameIndex {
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

    /** Counts one use of the text, and gives its name's number. */
    int add(String text) {
        Spelling spelling = spellings.computeIfAbsent(text, this::newSpelling);
        spelling.count++;
        Spelling leader = commonest.get(spelling.number);
        if (spelling.count > leader.count || spelling.count == leader.count && text.compareTo(leader.text) < 0) {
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
    int find(String text) {
        return numbers.getOrDefault(NameList.key(text), -1);
    }

    /** The name's commonest spelling. */
    String name(int number) {
        return commonest.get(number).text;
    }

    int size() {
        return commonest.size();
    }

    /** Whether some name was written in several ways. */
    boolean hasVariants() {
        return spellings.size() > commonest.size();
    }
}
