package org.unmask.data.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unmask.message.Text;
import org.unmask.table.Covariates;

/** The covariates of rows of life data, stored by column: 8 bytes for each value. */
public final class CovariateValues {
    private List<String> names = List.of();
    private GrowingColumn[] columns = {};
    private final List<List<String>> levels = new ArrayList<>();
    private final List<Map<String, Integer>> levelNumbers = new ArrayList<>();

    CovariateValues() {}

    /** How many covariates there are. */
    public int size() {
        return columns.length;
    }

    public List<String> names() {
        return names;
    }

    public String name(int covariate) {
        return names.get(covariate);
    }

    public boolean isNumber(int covariate) {
        return levels.get(covariate).isEmpty();
    }

    /** The levels that occur, in natural order; none if the covariate is a number. */
    public List<String> levels(int covariate) {
        return Collections.unmodifiableList(levels.get(covariate));
    }

    /** The number, or the place of the level in {@link #levels}. */
    public double value(int row, int covariate) {
        return columns[covariate].get(row);
    }

    public Covariates row(int row) {
        Object[] values = new Object[size()];
        Arrays.setAll(
                values,
                j -> isNumber(j) ? (Object) value(row, j) : levels.get(j).get((int) value(row, j)));
        return Covariates.of(names, values);
    }

    void set(int row, Covariates values) {
        if (row == 0) {
            begin(values.names());
        }
        for (int j = 0; j < columns.length; j++) {
            columns[j].set(row, values.isNumber(j) ? values.number(j) : levelNumber(j, values.level(j)));
        }
    }

    private void begin(List<String> covariates) {
        names = covariates;
        columns = new GrowingColumn[names.size()];
        for (int j = 0; j < columns.length; j++) {
            columns[j] = new GrowingColumn(0);
            levels.add(new ArrayList<>());
            levelNumbers.add(new HashMap<>());
        }
    }

    private int levelNumber(int covariate, String level) {
        return levelNumbers.get(covariate).computeIfAbsent(level, unseen -> {
            levels.get(covariate).add(unseen);
            return levels.get(covariate).size() - 1;
        });
    }

    /** Numbers the levels in natural order, so that nothing depends on the order of the rows. */
    void sortLevels(int rows) {
        for (int j = 0; j < columns.length; j++) {
            List<String> sorted = levels.get(j);
            sorted.sort(Text.NATURAL_ORDER);
            int[] places = new int[sorted.size()];
            for (int place = 0; place < places.length; place++) {
                places[levelNumbers.get(j).put(sorted.get(place), place)] = place;
            }
            for (int row = 0; row < rows && !isNumber(j); row++) {
                columns[j].set(row, places[(int) value(row, j)]);
            }
        }
    }

    /** The rows at these places, with the same levels. */
    CovariateValues picked(int[] rows) {
        var picked = new CovariateValues();
        picked.names = names;
        picked.columns = columns.clone();
        picked.levels.addAll(levels);
        picked.reorder(rows);
        return picked;
    }

    /** Moves one column at a time, so that large tables are never held twice. */
    void reorder(int[] order) {
        for (int j = 0; j < columns.length; j++) {
            columns[j] = columns[j].picked(order);
        }
    }

    void copy(int from, int to) {
        for (GrowingColumn column : columns) {
            column.set(to, column.get(from));
        }
    }

    boolean isAlike(int a, int b) {
        for (GrowingColumn column : columns) {
            if (column.get(a) != column.get(b)) {
                return false;
            }
        }
        return true;
    }
}
