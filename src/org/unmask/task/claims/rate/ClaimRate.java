package org.unmask.task.claims.rate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.numerics.GammaQuantile;
import org.unmask.numerics.Vectors;
import org.unmask.task.claims.fleet.ClaimRecord;
import org.unmask.task.claims.fleet.Dimension;
import org.unmask.task.claims.fleet.Exposure;
import org.unmask.task.claims.fleet.Margins;

/** The rate of one part's claims, or of all: the likely models, weighted by their chances. */
public final class ClaimRate {
    /** Models that are less likely than this, beside the best, are left out. */
    private static final double LEAST_ODDS = 0.01;

    /** Beyond the data, the rate rises with no higher power of age than this. */
    private static final double STEEPEST_UNSEEN = 3;

    private final Exposure exposure;
    private final RateTerms terms;
    private final Margins claims;
    private final Repeats repeats;
    private final Optional<ClaimRate> whole;
    private final List<ModeFit> fits;
    private final double[] chances;
    private final WeakShare weakShare;

    /** The whole is the rate of all parts together, from which one part can borrow its lots and months. */
    public ClaimRate(Exposure exposure, List<ClaimRecord> records, Optional<ClaimRate> whole, Execution execution) {
        this.exposure = exposure;
        this.whole = whole;
        terms = whole.map(rate -> rate.terms).orElseGet(() -> new RateTerms(exposure));
        claims = exposure.grid().count(records);
        repeats = new Repeats(records, exposure, supple(exposure, terms, claims).factors());
        Optional<Margins> common = whole.map(rate -> rate.best().factors().map(Math::log));
        var search = new RateSearch(exposure, terms, claims, repeats.dispersionOfRate(), common);
        List<ModeFit> met = search.run(execution);
        double highest = search.logChance(met.get(0));
        double[] odds = met.stream()
                .mapToDouble(fit -> Math.exp(search.logChance(fit) - highest))
                .filter(each -> each >= LEAST_ODDS)
                .toArray();
        double sum = Arrays.stream(odds).sum();
        fits = List.copyOf(met.subList(0, odds.length));
        chances = Vectors.map(odds, each -> each / sum);
        weakShare = search.weakShare();
    }

    static ModeFit supple(Exposure exposure, RateTerms terms, Margins claims) {
        return new RateSearch(exposure, terms, claims, 1, Optional.empty()).required(RateForm.SUPPLE);
    }

    private ModeFit best() {
        return fits.get(0);
    }

    public Margins claims() {
        return claims;
    }

    public Repeats repeats() {
        return repeats;
    }

    /** The factors of the likeliest model. */
    public Margins factors() {
        return best().factors();
    }

    /** The mean over the models of what follows from their best factors. */
    public double[] average(Function<Margins, double[]> outcome) {
        double[] sum = null;
        for (int i = 0; i < chances.length; i++) {
            double[] values = outcome.apply(tamed(fits.get(i).factors()));
            sum = Vectors.along(sum == null ? new double[values.length] : sum, values, chances[i]);
        }
        return sum;
    }

    /**
     * Equally likely factors, which carry the uncertainty of the model and of its coefficients.
     *
     * @param ofWhole as many draws of the rate of all parts, if this is one of several
     */
    public List<Margins> draws(int count, List<Margins> ofWhole, RandomGenerator random) {
        List<Margins> draws = new ArrayList<>();
        Optional<Margins> usual = whole.map(rate -> rate.factors().map(Math::log));
        double chance = 0;
        for (int i = 0; i < chances.length; i++) {
            ModeFit fit = fits.get(i);
            chance += chances[i];
            for (double[] point : fit.draws((int) Math.round(count * chance) - draws.size(), random)) {
                Margins logs = fit.posterior().logFactors(point);
                scatterUnseen(logs, Dimension.LOT, fit.form().size(Trait.LOT_SCATTER), random);
                scatterUnseen(logs, Dimension.MONTH, fit.form().size(Trait.MONTH_SCATTER), random);
                if (fit.form().has(Trait.COMMON_FACTORS)) {
                    Margins moved = logs.plus(1, ofWhole.get(draws.size()).map(Math::log))
                            .plus(-1, usual.orElseThrow());
                    logs = new Margins(logs.age(), moved.lot(), moved.month());
                }
                Margins factors = tamed(logs.map(Math::exp));
                draws.add(factors.scaled(level(random) / exposure.observed().total(factors)));
            }
        }
        return draws;
    }

    /** A draw of how many claims were to be expected so far, under Jeffreys's prior. */
    private double level(RandomGenerator random) {
        double dispersion = repeats.dispersionOfRate();
        return dispersion * GammaQuantile.at(claims.total() / dispersion + 0.5, random.nextGaussian());
    }

    private void scatterUnseen(Margins logs, Dimension dimension, double deviation, RandomGenerator random) {
        double[] levels = logs.along(dimension);
        for (int level = 0; deviation > 0 && level < levels.length; level++) {
            levels[level] += terms.isSeen(dimension, level) ? 0 : deviation * random.nextGaussian();
        }
    }

    private Margins tamed(Margins factors) {
        double[] age = factors.age().clone();
        for (int bin = terms.seen(Dimension.AGE); bin < age.length; bin++) {
            age[bin] = Math.min(
                    age[bin], age[bin - 1] * Math.exp(STEEPEST_UNSEEN * (terms.logAge(bin) - terms.logAge(bin - 1))));
        }
        return new Margins(age, factors.lot(), factors.month());
    }

    /** The chance that the rate has a trait, given the claims. */
    public double chance(Trait trait) {
        return chance(form -> form.has(trait));
    }

    /** The chance of a yearly wave, or of unusual months in every year. */
    public double chanceOfSeason() {
        return chance(form -> form.has(Trait.SEASON) || form.shifts().stream().anyMatch(Shift::yearly));
    }

    private double chance(Predicate<RateForm> holds) {
        return IntStream.range(0, chances.length)
                .filter(i -> holds.test(fits.get(i).form()))
                .mapToDouble(i -> chances[i])
                .sum();
    }

    /** The deviation of the log rate between ordinary lots or months. */
    public double scatter(Trait trait) {
        double variance = IntStream.range(0, chances.length)
                .mapToDouble(i -> chances[i] * Math.pow(fits.get(i).form().size(trait), 2))
                .sum();
        return Math.hypot(
                Math.sqrt(variance), borrowed().map(rate -> rate.scatter(trait)).orElse(0.0));
    }

    /** Whether it takes its lots and months from the rate of all parts, in the likeliest model. */
    public boolean followsWhole() {
        return borrowed().isPresent();
    }

    private Optional<ClaimRate> borrowed() {
        return whole.filter(rate -> best().form().has(Trait.COMMON_FACTORS));
    }

    /** The shifts of the likeliest model that are nearly certain, here or close by, each with its factor. */
    public Map<Shift, Double> clearShifts(double leastChance) {
        Map<Shift, Double> factors = new LinkedHashMap<>();
        for (Shift shift : best().form().shifts()) {
            Predicate<Shift> isNear =
                    other -> other.dimension() == shift.dimension() && Math.abs(other.first() - shift.first()) <= 2;
            if (chance(form -> form.shifts().stream().anyMatch(isNear)) >= leastChance) {
                factors.put(shift, Math.exp(best().coefficients().get(shift.key())));
            }
        }
        return factors;
    }

    /** The factor by which the rate changes with each year of production, in the likeliest model. */
    public double drift() {
        return Math.exp(best().coefficients().getOrDefault(new Term.Key(Term.Source.DRIFT, 0, Dimension.LOT), 0.0));
    }

    /** The log factor of each month that is due to the season alone. */
    public double[] season() {
        Set<Term.Key> yearly = keys(Shift::yearly);
        return ownPart(term -> term.source() == Term.Source.SEASON || yearly.contains(term.key()))
                .month();
    }

    /** The log factor of each lot that is due to drift and lasting changes. */
    public double[] lotTrend() {
        Set<Term.Key> lasting = keys(Shift::isLasting);
        double[] own = ownPart(term -> term.source() == Term.Source.DRIFT || lasting.contains(term.key()))
                .lot();
        return borrowed().map(rate -> Vectors.along(own, rate.lotTrend(), 1)).orElse(own);
    }

    private Set<Term.Key> keys(Predicate<Shift> kind) {
        return best().form().shifts().stream().filter(kind).map(Shift::key).collect(Collectors.toSet());
    }

    private Margins ownPart(Predicate<Term> included) {
        RatePosterior posterior = best().posterior();
        return posterior.logFactors(best().mode(), included).plus(-1, posterior.offset());
    }

    /** For each age bin, the part of its rate that is due to weak units; empty unless the likeliest model has them. */
    public Optional<double[]> weakPart() {
        return best().form().has(Trait.WEAK_SHARE)
                ? Optional.of(IntStream.range(0, claims.age().length)
                        .mapToDouble(weakShare::partOfRate)
                        .toArray())
                : Optional.empty();
    }

    /** How many age bins have been observed. */
    public int agesSeen() {
        return terms.seen(Dimension.AGE);
    }
}
