package org.unmask.task.claims.rate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Objective;
import org.unmask.numerics.Vectors;
import org.unmask.task.claims.fleet.Margins;
import org.unmask.task.claims.fleet.UnitDays;

/**
 * The log posterior of one model's coefficients. Claims are Poisson with a mean of days times factors. The overall
 * level is integrated out, which leaves the multinomial likelihood of where the claims fell.
 *
 * @param offset the log factors when all coefficients are 0
 * @param dispersion the variance of a count of claims over its mean, by which the log-likelihood is divided
 */
record RatePosterior(UnitDays days, Margins claims, Margins offset, List<Term> terms, double dispersion)
        implements Objective {
    @Override
    public Bounds bounds() {
        double[] upper = new double[terms.size()];
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        return new Bounds(Vectors.map(upper, value -> -value), upper);
    }

    Margins logFactors(double[] point) {
        return logFactors(point, term -> true);
    }

    /** The offset and some of the terms. */
    Margins logFactors(double[] point, Predicate<Term> included) {
        Margins sum = offset.map(value -> value);
        for (int i = 0; i < point.length; i++) {
            if (included.test(terms.get(i))) {
                terms.get(i).addTo(sum, point[i]);
            }
        }
        return sum;
    }

    @Override
    public double value(double[] point) {
        Margins logFactors = logFactors(point);
        return value(point, logFactors, days.total(logFactors.map(Math::exp)));
    }

    private double value(double[] point, Margins logFactors, double total) {
        double value = (claims.dot(logFactors) - claims.total() * Math.log(total)) / dispersion;
        for (int i = 0; i < point.length; i++) {
            double z = (point[i] - terms.get(i).mean()) / terms.get(i).deviation();
            value -= z * z / 2;
        }
        return value;
    }

    @Override
    public Expansion expand(double[] point) {
        Margins logFactors = logFactors(point);
        Margins factors = logFactors.map(Math::exp);
        Margins expected = days.expected(factors);
        UnitDays.Crossed crossed = days.crossed(factors);
        double total = expected.total();
        double weight = claims.total() / total / dispersion;
        double[] sums = new double[point.length];
        double[] gradient = new double[point.length];
        double[][] hessian = new double[point.length][point.length];
        for (int i = 0; i < point.length; i++) {
            Term term = terms.get(i);
            double precision = 1 / (term.deviation() * term.deviation());
            sums[i] = term.dot(expected.along(term.dimension()));
            gradient[i] = term.dot(claims.along(term.dimension())) / dispersion
                    - weight * sums[i]
                    - precision * (point[i] - term.mean());
            Margins weighted = weightedBy(term, expected, crossed);
            for (int j = 0; j <= i; j++) {
                Term other = terms.get(j);
                hessian[i][j] = -weight * (other.dot(weighted.along(other.dimension())) - sums[i] * sums[j] / total);
                hessian[j][i] = hessian[i][j];
            }
            hessian[i][i] -= precision;
        }
        return new Expansion(value(point, logFactors, total), gradient, hessian);
    }

    /** The margins of the expected claims, with each cell multiplied by the term's value there. */
    private static Margins weightedBy(Term term, Margins expected, UnitDays.Crossed crossed) {
        double[] own = new double[expected.along(term.dimension()).length];
        for (int i = 0; i < term.values().length; i++) {
            own[term.first() + i] = term.values()[i] * expected.along(term.dimension())[term.first() + i];
        }
        return switch (term.dimension()) {
            case AGE ->
                new Margins(own, acrossColumns(term, crossed.lotByAge()), acrossColumns(term, crossed.monthByAge()));
            case LOT -> new Margins(acrossRows(term, crossed.lotByAge()), own, acrossRows(term, crossed.lotByMonth()));
            case MONTH ->
                new Margins(acrossRows(term, crossed.monthByAge()), acrossColumns(term, crossed.lotByMonth()), own);
        };
    }

    private static double[] acrossColumns(Term term, double[][] table) {
        double[] sums = new double[table.length];
        for (int row = 0; row < sums.length; row++) {
            sums[row] = term.dot(table[row]);
        }
        return sums;
    }

    private static double[] acrossRows(Term term, double[][] table) {
        double[] sums = new double[table[0].length];
        for (int i = 0; i < term.values().length; i++) {
            double[] row = table[term.first() + i];
            for (int column = 0; column < sums.length; column++) {
                sums[column] += term.values()[i] * row[column];
            }
        }
        return sums;
    }
}
