package org.unmask.task.claims.rate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unmask.numerics.Vectors;
import org.unmask.task.claims.fleet.AgeBins;
import org.unmask.task.claims.fleet.Dimension;
import org.unmask.task.claims.fleet.Exposure;
import org.unmask.task.claims.fleet.Grid;
import org.unmask.task.claims.fleet.Margins;

/** Spells out the models of one group's rate as terms. */
final class RateTerms {
    /** The ages in days at which the curve of log rate against log age may bend. Later ones are a fifth apart. */
    private static final double[] EARLY_KNOTS = {8, 22, 45, 80, 125, 180, 250, 330, 420, 520};

    /** Beyond the data, the curve may always bend this much. */
    private static final double LEAST_UNSEEN_BEND = 0.3;

    private static final int HARMONICS = 4;

    final Grid grid;

    /** Along each dimension, how many levels there are up to the last that was observed. */
    private final Map<Dimension, Integer> seen = new EnumMap<>(Dimension.class);

    private final Margins days;
    private final double[] logAges;
    private final double[] knots;
    private final double oldestSeen;

    RateTerms(Exposure exposure) {
        grid = exposure.grid();
        days = exposure.observedDays();
        for (Dimension dimension : Dimension.values()) {
            double[] levels = days.along(dimension);
            seen.put(
                    dimension,
                    1
                            + IntStream.range(0, levels.length)
                                    .filter(i -> levels[i] > 0)
                                    .max()
                                    .orElse(0));
        }
        AgeBins ages = grid.ages();
        logAges = IntStream.range(0, ages.size())
                .mapToDouble(bin -> Math.log(ages.middle(bin) / WeakShare.YEAR))
                .toArray();
        double oldest = ages.middle(ages.size() - 1);
        DoubleStream late =
                DoubleStream.iterate(1.2 * EARLY_KNOTS[EARLY_KNOTS.length - 1], age -> age < oldest, age -> 1.2 * age);
        knots = DoubleStream.concat(Arrays.stream(EARLY_KNOTS).filter(age -> age < oldest), late)
                .toArray();
        oldestSeen = ages.middle(seen(Dimension.AGE) - 1);
    }

    int seen(Dimension dimension) {
        return seen.get(dimension);
    }

    boolean isSeen(Dimension dimension, int level) {
        return days.along(dimension)[level] > 0;
    }

    double logAge(int bin) {
        return logAges[bin];
    }

    /** All of a model's terms but those of a weak share, which take the place of the power of age. */
    List<Term> of(RateForm form) {
        List<Term> terms = new ArrayList<>();
        if (!form.has(Trait.WEAK_SHARE)) {
            terms.add(new Term(
                    Term.Source.AGE_POWER,
                    0,
                    Dimension.AGE,
                    0,
                    logAges,
                    WeakShare.POWER_MEAN,
                    WeakShare.POWER_DEVIATION));
        }
        addAges(form.size(Trait.BENDS), terms);
        if (form.has(Trait.FLATTENING)) {
            double size = form.size(Trait.FLATTENING);
            terms.add(new Term(
                    Term.Source.AGE_CURVE, 0, Dimension.AGE, 0, Vectors.map(logAges, x -> -x * x / 2), size, size));
        }
        if (form.has(Trait.AGEING)) {
            terms.add(new Term(
                    Term.Source.AGE_CURVE,
                    1,
                    Dimension.AGE,
                    0,
                    Vectors.map(logAges, Math::exp),
                    0,
                    form.size(Trait.AGEING)));
        }
        if (form.has(Trait.SEASON)) {
            addSeason(form.size(Trait.SEASON), terms);
        }
        if (form.has(Trait.DRIFT)) {
            double[] years = new double[grid.lots()];
            Arrays.setAll(years, lot -> Math.min(lot, seen(Dimension.LOT) - 1) / 12.0);
            terms.add(new Term(Term.Source.DRIFT, 0, Dimension.LOT, 0, years, 0, form.size(Trait.DRIFT)));
        }
        addScatter(Dimension.LOT, form.size(Trait.LOT_SCATTER), terms);
        addScatter(Dimension.MONTH, form.size(Trait.MONTH_SCATTER), terms);
        form.shifts().forEach(shift -> terms.add(shift.term(days.along(shift.dimension()).length)));
        return terms;
    }

    /** The slope takes a random walk. Claims on delivery, and in a rush before cover ends, have terms of their own. */
    private void addAges(double bend, List<Term> terms) {
        for (int k = 0; k < knots.length; k++) {
            double logKnot = Math.log(knots[k] / WeakShare.YEAR);
            double stretch = k == 0 ? 1 : Math.log(knots[k] / knots[k - 1]);
            double size = knots[k] > 0.7 * oldestSeen && seen(Dimension.AGE) < logAges.length
                    ? Math.max(bend, LEAST_UNSEEN_BEND)
                    : bend;
            double deviation = size * Math.sqrt(stretch * Math.exp(logKnot / 2));
            double[] hinge = Vectors.map(logAges, logAge -> Math.max(0, logAge - logKnot));
            terms.add(new Term(Term.Source.AGE_BEND, k, Dimension.AGE, 0, hinge, 0, deviation));
        }
        terms.add(Term.single(Term.Source.AGE_EDGE, Dimension.AGE, 0, 2));
        if (logAges.length > 1) {
            terms.add(Term.single(Term.Source.AGE_EDGE, Dimension.AGE, logAges.length - 1, 0.12));
        }
    }

    private void addSeason(double size, List<Term> terms) {
        for (int index = 0; index < 2 * HARMONICS; index++) {
            int harmonic = index / 2 + 1;
            double phase = index % 2 * Math.PI / 2;
            double[] wave = new double[grid.months()];
            Arrays.setAll(wave, month -> Math.cos(Math.PI / 6 * harmonic * ((grid.firstMonth() + month) % 12) - phase));
            terms.add(new Term(Term.Source.SEASON, index, Dimension.MONTH, 0, wave, 0, size / (harmonic * harmonic)));
        }
    }

    private void addScatter(Dimension dimension, double size, List<Term> terms) {
        for (int level = 0; size > 0 && level < seen(dimension); level++) {
            if (isSeen(dimension, level)) {
                terms.add(Term.single(Term.Source.SCATTER, dimension, level, size));
            }
        }
    }
}
