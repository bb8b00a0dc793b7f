package org.unmask.task.claims.fleet;

import java.util.Arrays;
import java.util.Objects;

/**
 * Days in cover, summed over units, for each combination of age bin, lot and calendar month that has any. Times the
 * three factors of a rate, they are expected claims.
 */
public final class UnitDays {
    private final int ageCount;
    private final int lotCount;
    private final int monthCount;
    private final int[] age;
    private final int[] lot;
    private final int[] month;
    private final double[] days;

    /** From the days by lot, month and age bin, in which a row may be null. */
    UnitDays(double[][][] table, int ageCount) {
        this.ageCount = ageCount;
        lotCount = table.length;
        monthCount = table[0].length;
        int size = (int) Arrays.stream(table)
                .flatMap(Arrays::stream)
                .filter(Objects::nonNull)
                .flatMapToDouble(Arrays::stream)
                .filter(UnitDays::counts)
                .count();
        age = new int[size];
        lot = new int[size];
        month = new int[size];
        days = new double[size];
        int cell = 0;
        for (int l = 0; l < lotCount; l++) {
            for (int m = 0; m < monthCount; m++) {
                for (int a = 0; table[l][m] != null && a < ageCount; a++) {
                    if (counts(table[l][m][a])) {
                        age[cell] = a;
                        lot[cell] = l;
                        month[cell] = m;
                        days[cell++] = table[l][m][a];
                    }
                }
            }
        }
    }

    /** Less is what rounding leaves when retired units are taken out. */
    private static boolean counts(double days) {
        return days > 1e-6;
    }

    private double claims(int cell, Margins factors) {
        return days[cell] * factors.age()[age[cell]] * factors.lot()[lot[cell]] * factors.month()[month[cell]];
    }

    public double total(Margins factors) {
        double sum = 0;
        for (int cell = 0; cell < days.length; cell++) {
            sum += claims(cell, factors);
        }
        return sum;
    }

    public double[] byMonth(Margins factors) {
        double[] sums = new double[monthCount];
        for (int cell = 0; cell < days.length; cell++) {
            sums[month[cell]] += claims(cell, factors);
        }
        return sums;
    }

    public Margins expected(Margins factors) {
        var sums = new Margins(new double[ageCount], new double[lotCount], new double[monthCount]);
        for (int cell = 0; cell < days.length; cell++) {
            double claims = claims(cell, factors);
            sums.age()[age[cell]] += claims;
            sums.lot()[lot[cell]] += claims;
            sums.month()[month[cell]] += claims;
        }
        return sums;
    }

    /** Expected claims for each pair of dimensions. */
    public record Crossed(double[][] lotByAge, double[][] monthByAge, double[][] lotByMonth) {}

    public Crossed crossed(Margins factors) {
        var sums = new Crossed(
                new double[lotCount][ageCount], new double[monthCount][ageCount], new double[lotCount][monthCount]);
        for (int cell = 0; cell < days.length; cell++) {
            double claims = claims(cell, factors);
            sums.lotByAge[lot[cell]][age[cell]] += claims;
            sums.monthByAge[month[cell]][age[cell]] += claims;
            sums.lotByMonth[lot[cell]][month[cell]] += claims;
        }
        return sums;
    }
}
