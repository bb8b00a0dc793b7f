package org.unmask.task.claims.rate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.message.EstimationException;
import org.unmask.task.claims.fleet.Dimension;
import org.unmask.task.claims.fleet.Exposure;
import org.unmask.task.claims.fleet.Margins;

/** Climbs among the models of one part's rate, by their posterior chances, and keeps every one that it meets. */
final class RateSearch {
    private static final int MOST_SHIFTS = 10;

    private static final int LONGEST_EPISODE_MONTHS = 8;

    /** A shift is fitted only if its claims alone gain this much in log-likelihood. */
    private static final double LEAST_GAIN = 1.5;

    private final Exposure exposure;
    private final RateTerms terms;
    private final Margins claims;
    private final double dispersion;
    private final Optional<Margins> common;
    private final Map<RateForm, Optional<ModeFit>> fits = new LinkedHashMap<>();
    private Map<Term.Key, Double> starts = Map.of();
    private WeakShare weakShare;

    /** The common log factors are those of all parts together, where this is one of several. */
    RateSearch(Exposure exposure, RateTerms terms, Margins claims, double dispersion, Optional<Margins> common) {
        this.exposure = exposure;
        this.terms = terms;
        this.claims = claims;
        this.dispersion = dispersion;
        this.common = common;
    }

    /** The models that were met, best first. */
    List<ModeFit> run(Execution execution) {
        ModeFit plain = required(common.isPresent() ? RateForm.PLAIN.with(Trait.COMMON_FACTORS, 1) : RateForm.PLAIN);
        climb(plain, execution);
        // In a short history, a season or scattered lots can pass for other effects, which a climb would not leave
        // again.
        for (Trait trait : List.of(Trait.SEASON, Trait.LOT_SCATTER)) {
            ModeFit start = bestOf(plain, Stream.of(plain.form().with(trait, 2)));
            if (start != plain) {
                climb(start, execution);
            }
        }
        return fits.values().stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(fit -> -logChance(fit)))
                .toList();
    }

    private void climb(ModeFit start, Execution execution) {
        ModeFit best = start;
        for (ModeFit last = null; best != last; ) {
            execution.checkCancelled();
            last = best;
            for (Trait trait : Trait.OF_AGE) {
                best = turn(best, trait);
            }
            best = bestOf(best, newShifts(best));
            for (Trait trait : EnumSet.complementOf(EnumSet.copyOf(Trait.OF_AGE))) {
                best = turn(best, trait);
            }
            best = bestOf(best, changedShifts(best.form()));
        }
    }

    double logChance(ModeFit fit) {
        RateForm form = fit.form();
        return fit.logEvidence()
                + Arrays.stream(Trait.values())
                        .mapToDouble(trait -> trait.logPrior(form.degree(trait)))
                        .sum()
                + form.shifts().stream()
                        .mapToDouble(shift -> shift.logPrior(terms.seen(shift.dimension())))
                        .sum();
    }

    private ModeFit bestOf(ModeFit current, Stream<RateForm> others) {
        starts = current.coefficients();
        return others.map(this::fit)
                .flatMap(Optional::stream)
                .reduce(current, (best, other) -> logChance(other) > logChance(best) ? other : best);
    }

    /** Raises or lowers a trait for as long as that gains. */
    private ModeFit turn(ModeFit current, Trait trait) {
        RateForm form = current.form();
        int degree = form.degree(trait);
        Stream<RateForm> others = IntStream.of(degree - 1, degree + 1)
                .filter(other -> other >= 0 && other < trait.degrees())
                .mapToObj(other -> form.with(trait, other));
        if (trait == Trait.COMMON_FACTORS && common.isEmpty()) {
            return current;
        }
        if (trait == Trait.WEAK_SHARE && weakShare == null) {
            weakShare = weakShare(current);
        }
        if (degree == 0) {
            others = others.flatMap(other -> Stream.concat(Stream.of(other), inPlaceOfRivals(other, trait)));
        }
        ModeFit best = bestOf(current, others);
        return best == current ? best : turn(best, trait);
    }

    /** A new trait may do the work of others, which the climb would not give up one by one. */
    private static Stream<RateForm> inPlaceOfRivals(RateForm form, Trait trait) {
        if (trait == Trait.DRIFT) {
            return form.shifts().stream().filter(Shift::isLasting).map(form::without);
        }
        RateForm alone = form;
        for (Trait rival : Trait.OF_AGE) {
            alone = rival == trait ? alone : alone.with(rival, 0);
        }
        return Trait.OF_AGE.contains(trait) ? Stream.of(alone) : Stream.empty();
    }

    private WeakShare weakShare(ModeFit fit) {
        Margins factors = fit.factors();
        var flat = new Margins(exposure.meter().share(), factors.lot(), factors.month());
        return WeakShare.fit(
                terms.grid.ages(),
                claims.age(),
                exposure.observed().expected(flat).age(),
                dispersion);
    }

    WeakShare weakShare() {
        return weakShare;
    }

    private Stream<RateForm> changedShifts(RateForm form) {
        return form.shifts().stream()
                .flatMap(shift -> Stream.concat(
                        Stream.of(form.without(shift)),
                        shift.neighbours(terms.seen(shift.dimension()))
                                .filter(this::isPossible)
                                .map(form.without(shift)::with)));
    }

    private boolean isPossible(Shift shift) {
        int seen = terms.seen(shift.dimension());
        boolean isOfMonths = shift.dimension() == Dimension.MONTH;
        if (shift.isLasting()) {
            return shift.first() > 0 && shift.first() < seen;
        }
        int longest = shift.first() == 0 ? 1 : isOfMonths ? LONGEST_EPISODE_MONTHS : seen;
        return shift.last() - shift.first() < longest
                && shift.first() >= 0
                && shift.first() <= shift.last()
                && shift.last() < seen;
    }

    /** Of single levels, longer stretches and lasting changes, each dimension's most promising. */
    private Stream<RateForm> newShifts(ModeFit fit) {
        if (fit.form().shifts().size() >= MOST_SHIFTS) {
            return Stream.empty();
        }
        Margins expected = exposure.observed().expected(fit.factors(term -> term.source() != Term.Source.SCATTER));
        List<RateForm> forms = new ArrayList<>();
        for (Dimension dimension : List.of(Dimension.LOT, Dimension.MONTH)) {
            Shift[] best = new Shift[3];
            double[] gains = {LEAST_GAIN, 3 * LEAST_GAIN, LEAST_GAIN};
            int seen = terms.seen(dimension);
            for (int first = 0; first < seen; first++) {
                double count = 0;
                double mean = 0;
                for (int last = first; last < seen; last++) {
                    count += claims.along(dimension)[last];
                    mean += expected.along(dimension)[last];
                    int kind = last == seen - 1 && last > first ? 2 : last > first ? 1 : 0;
                    var shift = new Shift(dimension, first, kind == 2 ? Shift.LASTING : last);
                    double gain = gain(count, mean) + gain(claims.total() - count, claims.total() - mean);
                    if (gain > gains[kind] && isPossible(shift)) {
                        gains[kind] = gain;
                        best[kind] = shift;
                    }
                }
            }
            Arrays.stream(best)
                    .filter(Objects::nonNull)
                    .flatMap(this::withRivals)
                    .forEach(shift -> forms.add(fit.form().with(shift)));
        }
        return forms.stream();
    }

    /** A lasting change of the lots matters much and is hard to date, so its chance is spread over the lots nearby. */
    private Stream<Shift> withRivals(Shift shift) {
        return shift.isLasting() && shift.dimension() == Dimension.LOT
                ? IntStream.rangeClosed(shift.first() - 2, shift.first() + 2)
                        .mapToObj(first -> new Shift(Dimension.LOT, first, Shift.LASTING))
                        .filter(this::isPossible)
                : Stream.of(shift);
    }

    private double gain(double count, double mean) {
        return count > 1e-9 && mean > 1e-9 ? count * Math.log(count / mean) / dispersion : 0;
    }

    ModeFit required(RateForm form) {
        return fit(form)
                .orElseThrow(() -> new EstimationException("The fit of the rate of claims did not converge. Check"
                        + " the dates of the units and the claims."));
    }

    private Optional<ModeFit> fit(RateForm form) {
        return fits.computeIfAbsent(form, key -> ModeFit.of(form, posterior(form), starts));
    }

    RatePosterior posterior(RateForm form) {
        Margins offset = form.has(Trait.COMMON_FACTORS) ? common.orElseThrow().map(value -> value) : terms.grid.zeros();
        List<Term> all = terms.of(form);
        boolean isWeak = form.has(Trait.WEAK_SHARE);
        Arrays.setAll(
                offset.age(),
                bin -> Math.log(exposure.meter().share()[bin])
                        + (isWeak ? weakShare.logRate(bin)[0] : 0));
        if (isWeak) {
            all.addAll(weakShare.terms());
        }
        return new RatePosterior(exposure.observed(), claims, offset, all, dispersion);
    }
}
