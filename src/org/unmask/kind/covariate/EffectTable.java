package org.unmask.kind.covariate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.unmask.inference.Estimate;
import org.unmask.inference.covariate.Covariate;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** The table of what the covariates do. It is empty in a fit without any. */
public final class EffectTable {
    /**
     * A row's {@code term} is the name of an effect, whose {@code change} multiplies a life by {@code life_ratio}, or
     * that of a further test: {@code all levels}, {@code form} or {@code equal shapes}.
     */
    public static final TableSpec EFFECTS = TableSpec.grouped("effects")
            .text("component", "covariate", "term", "change")
            .number("life_ratio", "lower", "upper", "statistic")
            .integer("degrees_of_freedom")
            .number("p_value");

    private static final TableSpec RATIOS_SHOWN =
            TableSpec.grouped("").text("component", "change").number("life_ratio", "lower", "upper", "p_value");

    private static final TableSpec TESTS_SHOWN = TableSpec.grouped("")
            .text("covariate", "test", "component")
            .number("statistic")
            .integer("df")
            .number("p_value");

    /** Of more ratios than this, the report lists the plainest first. */
    private static final int MOST_IN_ORDER = 30;

    private final List<Object[]> rows = new ArrayList<>();
    private final List<Object[]> tests = new ArrayList<>();

    private EffectTable() {}

    static void addTo(GroupFit<?> group, List<ComponentEffect> effects, List<LevelTests> levels) {
        var table = new EffectTable();
        for (ComponentEffect effect : effects) {
            effect.ratios().forEach(ratio -> table.add(effect, ratio));
            if (effect.ratios().size() > 1) {
                table.add(effect.component(), effect.covariate(), "all levels", effect.test());
            }
        }
        for (LevelTests each : levels) {
            table.add(FitTables.NO_COMPONENT, each.covariate(), "form", each.form());
            table.add(FitTables.NO_COMPONENT, each.covariate(), "equal shapes", each.equalShapes());
        }
        group.rows(EFFECTS, Rows.of(table.rows));
        showRatios(group, effects);
        if (!table.tests.isEmpty()) {
            group.show("Tests across levels", TESTS_SHOWN, Rows.of(table.tests));
        }
    }

    private void add(ComponentEffect effect, LifeRatio ratio) {
        Estimate e = ratio.ratio();
        String component = effect.component();
        String name = effect.covariate().name();
        addRow(ratio.test(), component, name, ratio.parameter(), ratio.change(), e.value(), e.lower(), e.upper());
    }

    private static void showRatios(GroupFit<?> group, List<ComponentEffect> effects) {
        record Shown(String component, LifeRatio ratio) {}
        List<Shown> shown = new ArrayList<>();
        effects.forEach(effect -> effect.ratios().forEach(ratio -> shown.add(new Shown(effect.component(), ratio))));
        boolean isLong = shown.size() > MOST_IN_ORDER;
        if (isLong) {
            shown.sort(Comparator.comparingDouble(each -> -each.ratio.plainness()));
        }
        Rows rows = sink -> shown.forEach(each -> {
            Estimate e = each.ratio.ratio();
            sink.add(
                    each.component,
                    each.ratio.change(),
                    e.value(),
                    e.lower(),
                    e.upper(),
                    each.ratio.test().pValue());
        });
        group.show("Effects on life" + (isLong ? ", the plainest first" : ""), RATIOS_SHOWN, rows);
    }

    private void add(String component, Covariate covariate, String term, NestedTest test) {
        if (test.isMade()) {
            addRow(test, component, covariate.name(), term, null, null, null, null);
            tests.add(new Object[] {
                covariate.name(), term, component, test.statistic(), test.degreesOfFreedom(), test.pValue()
            });
        }
    }

    private void addRow(NestedTest test, Object... leading) {
        List<Object> cells = new ArrayList<>();
        Collections.addAll(cells, leading);
        Collections.addAll(cells, test.statistic(), test.isMade() ? test.degreesOfFreedom() : null, test.pValue());
        rows.add(cells.toArray());
    }
}
