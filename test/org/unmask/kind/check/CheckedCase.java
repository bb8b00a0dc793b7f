package org.unmask.kind.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.unmask.execution.Execution;
import org.unmask.kind.ModelKind;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.setting.Settings;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.testing.Fits;
import org.unmask.testing.Tables;

/**
 * Simulated data and a way to fit them, for the tests and the study of a fit's own check.
 *
 * @param isTrue whether the data come from the fitted kind of model
 * @param sizes numbers of systems, ascending
 */
public record CheckedCase(
        String name,
        boolean isTrue,
        List<Integer> sizes,
        ModelKind<?, ?> kind,
        Settings settings,
        BiFunction<Integer, SplittableRandom, Table> data,
        boolean isCostly) {

    private static final List<String> AGES = List.of("time", "last_ok", "entry", "since");

    CheckedCase withData(BiFunction<Integer, SplittableRandom, Table> other) {
        return new CheckedCase(name, isTrue, sizes, kind, settings, other, isCostly);
    }

    /** This case, marked as one whose fit takes a tenth of a second. */
    CheckedCase costly() {
        return new CheckedCase(name, isTrue, sizes, kind, settings, data, true);
    }

    /** This case with all ages of each system stretched by a load, which the fit takes as a covariate. */
    CheckedCase withCovariate(List<Integer> otherSizes) {
        Settings fitted = settings.with(CovariateSettings.COVARIATE, "load");
        return new CheckedCase(
                name + ", covariate",
                isTrue,
                otherSizes,
                kind,
                fitted,
                (systems, random) -> {
                    Table table = data.apply(systems, random);
                    Map<Object, Double> loads = new HashMap<>();
                    List<Object[]> rows = new ArrayList<>();
                    for (Tables.Cells row : Tables.rows(table)) {
                        Map<String, Object> cells = new LinkedHashMap<>(row.byColumn());
                        double load = loads.computeIfAbsent(
                                cells.getOrDefault("system", rows.size()), id -> random.nextDouble(2));
                        AGES.forEach(
                                age -> cells.computeIfPresent(age, (column, cell) -> (Double) cell * Math.exp(load)));
                        cells.put("load", load);
                        rows.add(cells.values().toArray());
                    }
                    return new OutputTable(new TableSpec("input", table.columns()).number("load"), Rows.of(rows));
                },
                isCostly);
    }

    public List<String> misfits(int systems, SplittableRandom random) {
        return misfits(kind, data.apply(systems, random));
    }

    private <D> List<String> misfits(ModelKind<D, ?> typed, Table table) {
        return typed.fitter(settings)
                .maximise(Fits.read(typed, settings, table), 1, Execution.SERIAL)
                .fittedRecords()
                .orElseThrow()
                .misfits(Execution.SERIAL);
    }

    @Override
    public String toString() {
        return kind.id() + ": " + name;
    }
}
