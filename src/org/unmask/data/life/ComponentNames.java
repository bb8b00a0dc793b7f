package org.unmask.data.life;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.unmask.kind.fit.FitTables;
import org.unmask.message.Text;
import org.unmask.table.Field;
import org.unmask.table.Row;
import org.unmask.table.SizeLimits;

/** The components of one group. Names that differ only in letter case are one, under the commonest spelling. */
public final class ComponentNames {
    /** A declared spelling counts as so many uses that it wins over those in the table. */
    private static final long DECLARED = Long.MAX_VALUE / 2;

    private final NameIndex index = new NameIndex(Comparator.reverseOrder());

    ComponentNames(List<String> declared) {
        declared.stream().distinct().forEach(name -> index.add(name, DECLARED));
    }

    /** Takes note of names that were read from a cell. */
    public void add(List<String> names, Row row, Field field) {
        for (String name : names) {
            int known = index.spellingCount();
            index.add(name, 1);
            if (index.spellingCount() > known) {
                check(name, row, field);
            }
        }
    }

    private void check(String name, Row row, Field field) {
        if (NameList.key(name).equals(FitTables.SYSTEM)) {
            throw field.fault(row, Text.quoted(name) + " stands for the whole system.", "Rename the component.");
        }
        if (index.size() > SizeLimits.COMPONENTS) {
            throw field.fault(
                    row,
                    "there are more than " + Text.count(SizeLimits.COMPONENTS, "component") + ".",
                    "Check that the column holds " + field.role().meaning() + ", or merge the rare ones.");
        }
    }

    /** One name for each component, in natural order. */
    public List<String> names() {
        return IntStream.range(0, index.size())
                .mapToObj(index::name)
                .sorted(Text.NATURAL_ORDER)
                .toList();
    }

    /** The place in {@link #names()} of any spelling that was added. */
    public ToIntFunction<String> places() {
        Map<Integer, Integer> byNumber = new HashMap<>();
        names().forEach(name -> byNumber.put(index.find(name), byNumber.size()));
        return name -> byNumber.get(index.find(name));
    }

    /** A sentence about the names that have several spellings, if any have. */
    List<String> notes() {
        List<String> varied = index.varied();
        return varied.isEmpty()
                ? List.of()
                : List.of("Upper and lower case were taken as the same in " + Text.quotedList(varied) + ".");
    }
}
