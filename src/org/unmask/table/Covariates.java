package org.unmask.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unmask.message.Text;

/** One unit's covariates as its row gives them: each is a number, or the name of a level. */
public final class Covariates implements Comparable<Covariates> {
    public static final Covariates NONE = new Covariates(List.of(), new Object[0]);

    private final List<String> names;
    private final Object[] values;

    private Covariates(List<String> names, Object[] values) {
        this.names = names;
        this.values = values;
    }

    /** Takes a {@code Double} or a {@code String} for each name. The array must not be changed afterwards. */
    public static Covariates of(List<String> names, Object... values) {
        if (names.size() != values.length) {
            throw new IllegalArgumentException(values.length + " values for the covariates " + names);
        }
        return names.isEmpty() ? NONE : new Covariates(List.copyOf(names), values);
    }

    public int size() {
        return values.length;
    }

    public List<String> names() {
        return names;
    }

    public String name(int covariate) {
        return names.get(covariate);
    }

    public boolean isNumber(int covariate) {
        return values[covariate] instanceof Double;
    }

    public double number(int covariate) {
        return (Double) values[covariate];
    }

    /** The level's name, or a number with all its digits. */
    public String level(int covariate) {
        return isNumber(covariate) ? Text.exact(number(covariate)) : (String) values[covariate];
    }

    /** Orders the units of one table by their values. */
    @Override
    public int compareTo(Covariates other) {
        for (int j = 0; j < Math.min(size(), other.size()); j++) {
            int order = isNumber(j) && other.isNumber(j)
                    ? Double.compare(number(j), other.number(j))
                    : Text.NATURAL_ORDER.compare(level(j), other.level(j));
            if (order != 0) {
                return order;
            }
        }
        return size() - other.size();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Covariates that && Arrays.equals(values, that.values) && names.equals(that.names);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return IntStream.range(0, size())
                .mapToObj(j -> name(j) + "=" + level(j))
                .collect(Collectors.joining(", "));
    }
}
