package org.unmask.kind.check;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.unmask.execution.Execution;
import org.unmask.kind.ModelKind;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.testing.Fits;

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
        BiFunction<Integer, SplittableRandom, Table> data) {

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
