package org.unmask.task.claims.outlook;

import java.util.Arrays;
import org.unmask.task.claims.fleet.Exposure;
import org.unmask.task.claims.fleet.Grid;
import org.unmask.task.claims.fleet.Margins;
import org.unmask.task.claims.fleet.Months;

/**
 * A stretch of claims that is predicted as one count. It sums entries of a vector that holds the claims of each month
 * of the forecast, then those that are unreported, and then all that existing units will still make.
 *
 * @param to the entry after its last
 * @param days about how long it is
 */
public record Window(int from, int to, double days) {
    /** One month of the forecast, from 0. */
    public static Window month(int month) {
        return new Window(month, month + 1, Months.DAYS);
    }

    public static Window firstMonths(int months) {
        return new Window(0, months, months * Months.DAYS);
    }

    public static Window unreported(Grid grid) {
        return new Window(grid.horizon(), grid.horizon() + 1, 2 * Months.DAYS);
    }

    public static Window toCome(Grid grid) {
        return new Window(grid.horizon() + 1, grid.horizon() + 2, Double.POSITIVE_INFINITY);
    }

    public static Window reserve(Grid grid) {
        return new Window(grid.horizon(), grid.horizon() + 2, Double.POSITIVE_INFINITY);
    }

    double sum(double[] entries) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += entries[i];
        }
        return sum;
    }

    /** The vector of expected claims under the factors of a rate. */
    static double[] entries(Exposure exposure, Margins factors) {
        Grid grid = exposure.grid();
        double[] coming = exposure.coming().byMonth(factors);
        double[] planned = exposure.planned().byMonth(factors);
        double[] entries = new double[grid.horizon() + 2];
        for (int month = 0; month < grid.horizon(); month++) {
            entries[month] = coming[grid.nextMonth() + month] + planned[grid.nextMonth() + month];
        }
        entries[grid.horizon()] = exposure.unreported().total(factors);
        entries[grid.horizon() + 1] = Arrays.stream(coming).sum();
        return entries;
    }
}
