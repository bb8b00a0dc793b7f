package org.unmask.kind.covariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.inference.Model;
import org.unmask.inference.Models;
import org.unmask.inference.ParameterMap;
import org.unmask.inference.covariate.Covariate;
import org.unmask.inference.covariate.CovariateForm;
import org.unmask.inference.covariate.Effects;
import org.unmask.numerics.Vectors;

/**
 * What each effect is multiplied by in each row of one group's data. A row's multipliers are 0 at the use condition,
 * and are scaled to lie near 1; the effects' slots are scaled to match, so that a component's log stretch in a row is
 * the sum of slot times multiplier. They are computed from the data's raw values when asked for. It is immutable.
 */
public final class DesignMatrix {
    /** That of data without covariates. It has neither columns nor rows. */
    public static final DesignMatrix NONE = new DesignMatrix(new UnitRows(0, List.of(), null, null, null), List.of());

    /**
     * A covariate, and where its raw values are.
     *
     * @param places for each level of the raw column, its index among the covariate's levels
     */
    record Term(Covariate covariate, int column, int[] places) {}

    private final UnitRows rows;
    private final Term[] terms;
    private final List<Covariate> covariates;
    private final List<String> effectNames;
    private final double[] units;
    private final List<String> warnings;
    private final List<String> notes;

    /** For each column: its covariate and that one's form, its level or its number at use, and 1 / its unit. */
    private final int[] owners;

    private final CovariateForm[] forms;
    private final double[] origins;
    private final double[] scales;

    /** With multipliers that are not scaled. */
    DesignMatrix(UnitRows rows, List<Term> terms) {
        this(rows, terms, ones(terms), List.of(), List.of());
    }

    DesignMatrix(UnitRows rows, List<Term> terms, double[] units, List<String> warnings, List<String> notes) {
        this.rows = rows;
        this.terms = terms.toArray(Term[]::new);
        this.units = units;
        this.warnings = List.copyOf(warnings);
        this.notes = List.copyOf(notes);
        covariates = terms.stream().map(Term::covariate).toList();
        effectNames = new Effects(covariates, List.of(), new double[0]).names();
        owners = new int[units.length];
        forms = new CovariateForm[units.length];
        origins = new double[units.length];
        scales = Vectors.map(units, unit -> 1 / unit);
        int column = 0;
        for (int c = 0; c < covariates.size(); c++) {
            Covariate each = covariates.get(c);
            for (int effect = 0; effect < each.effectCount(); effect++, column++) {
                owners[column] = c;
                forms[column] = each.form();
                origins[column] =
                        each.isCategory() ? each.levelOf(effect) : each.form().transform(each.use());
            }
        }
    }

    private static double[] ones(List<Term> terms) {
        return terms.stream()
                .flatMap(term -> term.covariate.effectNames().stream())
                .mapToDouble(effect -> 1)
                .toArray();
    }

    /** Whether there is no effect to fit. It may still have {@link #warnings()}, of covariates that were left out. */
    public boolean isEmpty() {
        return terms.length == 0;
    }

    /** The number of rows. */
    public int size() {
        return rows.size();
    }

    /** The number of effects that each component has. */
    public int columns() {
        return units.length;
    }

    public List<Covariate> covariates() {
        return covariates;
    }

    public List<String> effectNames() {
        return effectNames;
    }

    public List<String> warnings() {
        return warnings;
    }

    public List<String> notes() {
        return notes;
    }

    /** How many systems a row stands for. */
    public long units(int row) {
        return rows.units().applyAsLong(row);
    }

    public long failures(int row) {
        return rows.failures().applyAsLong(row);
    }

    /** A row's value of one of the {@link #covariates()}. */
    public double value(int row, int covariate) {
        Term term = terms[covariate];
        double raw = rows.cells().value(row, term.column);
        return term.places.length == 0 ? raw : term.places[(int) raw];
    }

    /** A row's value of each covariate. */
    public double[] condition(int row) {
        double[] condition = new double[terms.length];
        Arrays.setAll(condition, covariate -> value(row, covariate));
        return condition;
    }

    /** Writes a row's multipliers into the first {@link #columns()} entries of an array, and returns it. */
    public double[] multipliers(int row, double[] x) {
        for (int column = 0; column < units.length; column++) {
            x[column] = multiplier(row, column);
        }
        return x;
    }

    public double multiplier(int row, int column) {
        double value = value(row, owners[column]);
        if (forms[column] == CovariateForm.CATEGORY) {
            return value == origins[column] ? 1 : 0;
        }
        return (forms[column].transform(value) - origins[column]) * scales[column];
    }

    /** The map with the effects' slots at its end: {@link #columns()} of them for each of its components in turn. */
    public ParameterMap extend(ParameterMap own) {
        return isEmpty() ? own : own.withEffects(effectNames, units);
    }

    /** The effects that stand at the end of the slots of an {@link #extend extended} map. */
    public Effects effects(List<String> components, double[] slots) {
        double[] values = new double[components.size() * columns()];
        Arrays.setAll(values, i -> slots[slots.length - values.length + i] / units[i % columns()]);
        return isEmpty() ? Effects.NONE : new Effects(covariates, components, values);
    }

    /** The inverse of {@link #effects}: the slots of these components' effects, which are 0 where there are none. */
    public double[] slots(List<String> components, Effects effects) {
        double[] slots = new double[components.size() * columns()];
        Arrays.setAll(slots, i -> effects.value(components.get(i / columns()), i % columns()) * units[i % columns()]);
        return slots;
    }

    /** The model of the units in one row. */
    public <M extends Model> M modelOf(int row, M model) {
        return isEmpty() ? model : Models.at(model, condition(row));
    }

    /** The rows, gathered into sets with the same covariates. The sets ascend by their values. */
    public List<int[]> alikeRows() {
        Map<double[], IntStream.Builder> sets = new TreeMap<>((Comparator<double[]>) Arrays::compare);
        for (int row = 0; row < size(); row++) {
            sets.computeIfAbsent(condition(row), key -> IntStream.builder()).add(row);
        }
        List<int[]> alike = new ArrayList<>();
        sets.values().forEach(set -> alike.add(set.build().toArray()));
        return alike;
    }

    /** The same covariates for other rows of life data that have the same columns and levels. */
    public DesignMatrix on(LifeData data) {
        return isEmpty()
                ? this
                : new DesignMatrix(UnitRows.ofLives(List.of(data)), List.of(terms), units, warnings, notes);
    }

    /** The same covariates for some of the rows, or for all in another order. */
    public DesignMatrix ofRows(int[] kept) {
        var some = new UnitRows(
                kept.length,
                rows.levels(),
                (row, column) -> rows.cells().value(kept[row], column),
                row -> units(kept[row]),
                row -> failures(kept[row]));
        return isEmpty() ? this : new DesignMatrix(some, List.of(terms), units, warnings, notes);
    }
}
