package org.unmask.data.life;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.unmask.kind.fit.FitTables;
import org.unmask.message.Text;
import org.unmask.table.Field;
import org.unmask.table.Row;
import org.unmask.table.SizeLimits;

/** The components of one group. Names that differ only in letter case are one, under the commonest spelling. */
public final class ComponentNames {
    private static final long DECLARED = Long.MAX_VALUE / 2;

    private final Map<String, Spelling> spellings = new HashMap<>();
    private final Map<String, Integer> spellingsByKey = new HashMap<>();

    private static final class Spelling {
        private final String text;
        private final String key;
        private long uses;

        Spelling(String text) {
            this.text = text;
            this.key = NameList.key(text);
        }
    }

    /** A declared spelling wins over those in the table. */
    public ComponentNames(List<String> declared) {
        declared.forEach(name -> spelling(name).uses = DECLARED);
    }

    /** Takes note of names that were read from a cell. */
    public void add(List<String> names, Row row, Field field) {
        for (String name : names) {
            Spelling spelling = spelling(name);
            if (spelling.uses++ == 0) {
                check(spelling, row, field);
            }
        }
    }

    private Spelling spelling(String name) {
        Spelling spelling = spellings.get(name);
        if (spelling == null) {
            spelling = new Spelling(name);
            spellings.put(name, spelling);
            spellingsByKey.merge(spelling.key, 1, Integer::sum);
        }
        return spelling;
    }

    private void check(Spelling spelling, Row row, Field field) {
        if (spelling.key.equals(FitTables.SYSTEM)) {
            throw field.fault(
                    row, Text.quoted(spelling.text) + " stands for the whole system.", "Rename the component.");
        }
        if (spellingsByKey.size() > SizeLimits.COMPONENTS) {
            throw field.fault(
                    row,
                    "there are more than " + Text.count(SizeLimits.COMPONENTS, "component") + ".",
                    "Check that the column holds " + field.role().meaning() + ", or merge the rare ones.");
        }
    }

    /** One name for each component, in natural order. */
    public List<String> names() {
        Comparator<Spelling> preference =
                Comparator.<Spelling>comparingLong(s -> s.uses).thenComparing(s -> s.text);
        Map<String, Spelling> best = new HashMap<>();
        spellings.values().forEach(s -> best.merge(s.key, s, (a, b) -> preference.compare(a, b) > 0 ? a : b));
        return best.values().stream()
                .map(spelling -> spelling.text)
                .sorted(Text.NATURAL_ORDER)
                .toList();
    }

    /** The place in {@link #names()} of any spelling that was added. */
    public ToIntFunction<String> places() {
        Map<String, Integer> byKey = new HashMap<>();
        names().forEach(name -> byKey.put(spellings.get(name).key, byKey.size()));
        return name -> byKey.get(spellings.get(name).key);
    }

    /** A sentence about the names that have several spellings, if any have. */
    public List<String> notes() {
        List<String> varied = names().stream()
                .filter(name -> spellingsByKey.get(spellings.get(name).key) > 1)
                .map(Text::quoted)
                .toList();
        return varied.isEmpty()
                ? List.of()
                : List.of("Upper and lower case were taken as the same in " + Text.list(varied) + ".");
    }
}
