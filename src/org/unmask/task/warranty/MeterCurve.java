package org.unmask.task.warranty;

import java.util.Arrays;
import java.util.List;
import org.unmask.task.warranty.Claims.Claim;

/** One unit's meter against its age in days: from zero, straight between its readings, and on at a steady rate. */
final class MeterCurve {
    /** Before this age a reading is mostly delivery and trials, and says little about the rate. */
    static final int SETTLED_DAYS = 30;

    private final double[] days;
    private final double[] readings;
    private int size = 1;

    /** Takes each day's highest reading, unless it is zero or below an earlier one. */
    MeterCurve(Units units, int unit, List<Claim> claims) {
        days = new double[claims.size() + 1];
        readings = new double[days.length];
        for (Claim claim : claims) {
            double age = units.daysOld(unit, claim.day());
            if (claim.meter() > 0 && claim.meter() >= readings[size - 1]) {
                size += age > days[size - 1] ? 1 : 0;
                days[size - 1] = age;
                readings[size - 1] = claim.meter();
            }
        }
    }

    /** The mean usage per day up to the last reading; NaN if that is earlier than the given age. */
    double rate(double leastDays) {
        return size > 1 && days[size - 1] >= leastDays ? readings[size - 1] / days[size - 1] : Double.NaN;
    }

    boolean hasReading(double age) {
        return Arrays.binarySearch(days, 0, size, age) >= 0;
    }

    double reading(double age, double rate) {
        return interpolate(days, readings, age, rate);
    }

    /** The age at which the meter reaches a positive value. */
    double age(double reading, double rate) {
        return interpolate(readings, days, reading, 1 / rate);
    }

    private double interpolate(double[] xs, double[] ys, double x, double finalSlope) {
        int found = Arrays.binarySearch(xs, 0, size, x);
        if (found >= 0) {
            return ys[found];
        }
        int below = -found - 2;
        double slope = below == size - 1 ? finalSlope : (ys[below + 1] - ys[below]) / (xs[below + 1] - xs[below]);
        return ys[below] + slope * (x - xs[below]);
    }
}
