package org.unmask.model.masked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.unmask.data.life.NameList;
import org.unmask.kind.simulate.LifeGenerator;
import org.unmask.kind.simulate.SystemGenerator;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.result.Figure;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.system.ComponentModel;
import org.unmask.system.Masking;
import org.unmask.table.Column;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;

/** Simulated lives whose candidates may depend on the cause, with a last column for what teardowns found. */
public final class DiagnosedFailures implements SystemGenerator {
    public static final Setting<Masking> BY_CAUSE = Setting.of("--cause-masking CAUSE:SET=P", "Masking by cause")
            .help("The chance that a cause is listed as a set, as in 'seal:pump|seal=0.7'; repeat it for more."
                    + " Otherwise a cause is listed alone.")
            .called("the masking by cause")
            .lines(DiagnosedFailures::parse);

    public static final Setting<Double> TEARDOWNS = Setting.of("--teardowns SHARE", "Share torn down")
            .help("The share of masked failures whose true cause a teardown finds.")
            .number(0, (share, setting) -> Require.that(share >= 0 && share <= 1, setting, "from 0 to 1", share));

    static final Column CAUSE = new Column("cause", Column.Type.TEXT);

    private final SystemGenerator lives;
    private final Masking masking;
    private final double tornDown;
    private final int candidatesCell;
    private final int trueCauseCell;

    /** The lives' generator writes the given columns. */
    DiagnosedFailures(SystemGenerator lives, List<Column> columns, ComponentModel model, Settings settings) {
        this.lives = lives;
        masking = settings.get(BY_CAUSE);
        tornDown = settings.get(TEARDOWNS);
        List<String> names = columns.stream().map(Column::name).toList();
        candidatesCell = names.indexOf("candidates");
        trueCauseCell = names.indexOf("true_cause");
        if (!masking.isEmpty() && settings.get(LifeGenerator.MASKING) > 0) {
            throw new InputException(
                    "There are two ways of masking.", "Give either " + LifeGenerator.MASKING + " or " + BY_CAUSE + ".");
        }
        for (Masking.Entry entry : masking.entries()) {
            Set<String> components = model.lifetimes().keySet();
            boolean isKnown = components.containsAll(NameList.parse(entry.candidates()));
            Require.that(isKnown, BY_CAUSE, "among " + Text.quotedList(components), Text.quoted(entry.candidates()));
        }
    }

    private static Masking parse(List<String> lines) {
        List<Masking.Entry> entries = new ArrayList<>();
        for (String line : lines) {
            Masking.Entry entry = parseEntry(line);
            boolean isNew = entries.stream()
                    .noneMatch(other -> other.component().equals(entry.component())
                            && other.candidates().equals(entry.candidates()));
            Require.that(isNew, BY_CAUSE, "given once for each cause and set", Text.quoted(line));
            entries.add(entry);
        }
        entries.sort(Comparator.comparing(Masking.Entry::component).thenComparing(Masking.Entry::candidates));
        try {
            return new Masking(entries);
        } catch (IllegalArgumentException impossible) {
            throw new InputException(impossible.getMessage(), "Correct " + BY_CAUSE + ".");
        }
    }

    private static Masking.Entry parseEntry(String line) {
        int sign = line.lastIndexOf('=');
        int colon = line.indexOf(':');
        Require.that(colon > 0 && sign > colon, BY_CAUSE, "written like seal:pump|seal=0.7", Text.quoted(line));
        String cause = line.substring(0, colon).strip();
        List<String> set = NameList.parse(line.substring(colon + 1, sign));
        Require.that(
                set.size() > 1 && set.contains(cause), BY_CAUSE, "a set of the cause and others", Text.quoted(line));
        String candidates = set.stream().sorted(Text.NATURAL_ORDER).collect(Collectors.joining("|"));
        return new Masking.Entry(cause, candidates, Require.number(line.substring(sign + 1), BY_CAUSE));
    }

    /** A masking as {@link #BY_CAUSE} takes it. */
    static String text(Masking masking) {
        return masking.entries().stream()
                .map(entry -> entry.component() + ":" + entry.candidates() + "=" + Text.exact(entry.probability()))
                .collect(Collectors.joining("\n"));
    }

    @Override
    public int write(long system, RandomGenerator random, Rows.Sink sink) {
        return lives.write(system, random, cells -> {
            Object[] row = Arrays.copyOf(cells, cells.length + 1);
            if (cells[trueCauseCell] instanceof String cause) {
                String listed = masking.isEmpty() ? (String) cells[candidatesCell] : masking.draw(cause, random);
                row[candidatesCell] = listed;
                boolean isFound = tornDown > 0 && !listed.equals(cause) && random.nextDouble() < tornDown;
                row[cells.length] = isFound ? cause : null;
            }
            sink.add(row);
        });
    }

    @Override
    public double horizon() {
        return lives.horizon();
    }

    @Override
    public List<Supplier<Figure>> figures(OutputTable table, long systems) {
        return lives.figures(table, systems);
    }
}
