package org.unmask.model.equivalent;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.inference.Estimate;
import org.unmask.kind.fit.CauseRanges;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.Leader;
import org.unmask.kind.fit.LifeWording;
import org.unmask.kind.fit.ParameterEstimates.Entry;
import org.unmask.message.Text;
import org.unmask.model.equivalent.estimation.RateFit;
import org.unmask.model.equivalent.estimation.SystemDesign;

/** Says which component has the highest rate, how sure that is, and what it owes to the assumption on masking. */
final class RateLeader {
    private final RateFit fit;
    private final LifeWording wording;
    private final GroupFit<?> group;
    private final List<String> names;
    private final List<List<Integer>> inseparable;

    /** Those that share a rate compete as one, and those that cannot be told apart with their summed rate. */
    private final Map<Entry, List<Integer>> contestants = new LinkedHashMap<>();

    private final CauseRanges ranges;
    private final Optional<CauseRanges> seriesRanges;
    private final double[] stops;
    private final double[] seriesStops;

    RateLeader(EquivalentFit fitted, LifeWording wording, GroupFit<?> group) {
        this.fit = fitted.rates();
        this.wording = wording;
        this.group = group;
        names = fit.systems().components();
        inseparable = fit.inseparableSets();
        ranges =
                new CauseRanges(fitted.pooled().stream().map(SystemDesign::data).toList());
        List<LifeData> series = fitted.pooled().stream()
                .filter(SystemDesign::isSeries)
                .map(SystemDesign::data)
                .toList();
        seriesRanges = series.isEmpty() ? Optional.empty() : Optional.of(new CauseRanges(series));
        stops = new double[names.size()];
        seriesStops = new double[names.size()];
        fit.rows().forEach(rows -> rows.addStopsTo(rows.design().isSeries() ? seriesStops : stops));
        Arrays.setAll(stops, j -> fit.isZero(j) ? 0 : stops[j] + seriesStops[j]);

        int[] rateOf = fit.systems().rateOf();
        for (int j = 0; j < names.size(); j++) {
            int own = j;
            Optional<List<Integer>> twins =
                    inseparable.stream().filter(set -> set.contains(own)).findAny();
            List<Integer> members = twins.orElse(IntStream.range(0, names.size())
                    .filter(k -> rateOf[k] == rateOf[own])
                    .boxed()
                    .toList());
            if (members.get(0) == j) {
                String name = twins.map(this::joined).orElse(names.get(j));
                contestants.put(
                        new Entry(name, RateEstimates.RATE, group.parameters().get(name, RateEstimates.RATE)), members);
                twins.ifPresent(set -> ranges.join(name, set));
            }
        }
    }

    private String joined(List<Integer> members) {
        return members.stream().map(names::get).collect(Collectors.joining("|"));
    }

    private String quoted(Entry entry) {
        return Text.quotedList(contestants.get(entry).stream().map(names::get).toList());
    }

    private boolean isSum(Entry entry) {
        return inseparable.contains(contestants.get(entry));
    }

    void tell() {
        List<Entry> entries = List.copyOf(contestants.keySet());
        Optional<Leader> leader =
                Leader.among(entries).filter(found -> isOrdinary(found.first()) && !isSum(found.first()));
        if (leader.isPresent()) {
            tell(leader.get());
        } else {
            entries.stream()
                    .filter(RateLeader::isOrdinary)
                    .max(Comparator.comparingDouble(entry -> entry.estimate().value()))
                    .ifPresent(entry -> group.finding(
                            isSum(entry)
                                    ? "The rates of components %s add up to %s."
                                            .formatted(
                                                    quoted(entry),
                                                    wording.settings().describe(entry.estimate()))
                                    : subject(entry) + " at " + rate(entry) + "."));
            if (entries.stream().anyMatch(entry -> Double.isNaN(entry.estimate().value()) || isSum(entry))) {
                group.finding("The data do not show which component has the highest rate.");
            }
        }
        if (fit.systems().failures() > 0) {
            ranges.addTo(group, this::attributed);
        }
        if (fit.systems().designs().stream().allMatch(SystemDesign::isSeries)) {
            ranges.warnOfNeverAlone(group);
        }
        ranges.noteUsualAssumption(group);
    }

    private double attributed(String name) {
        List<Integer> members = inseparable.stream()
                .filter(set -> joined(set).equals(name))
                .findAny()
                .orElse(List.of(names.indexOf(name)));
        boolean isKnown =
                !Double.isNaN(group.parameters().get(name, RateEstimates.RATE).value());
        return isKnown ? members.stream().mapToDouble(j -> stops[j]).sum() : Double.NaN;
    }

    private static boolean isOrdinary(Entry entry) {
        return entry.estimate().value() > 0 && Double.isFinite(entry.estimate().value());
    }

    private String subject(Entry entry) {
        String form = contestants.get(entry).size() == 1 ? "Component %s fails" : "Components %s each fail";
        return form.formatted(quoted(entry));
    }

    private String rate(Entry entry) {
        Estimate rate = entry.estimate();
        if (fit.isFixed(contestants.get(entry).get(0))) {
            return "the fixed rate of " + Text.number(rate.value());
        }
        boolean hasLife = wording.reaches(1 / rate.value());
        return "a rate of " + wording.settings().describe(rate)
                + (hasLife ? ", which is a mean life of " + Text.number(1 / rate.value()) : "");
    }

    private void tell(Leader leader) {
        Entry first = leader.first();
        Optional<Entry> challenger = leader.isCertain() ? challenger(first) : Optional.empty();
        String hedge = challenger.isPresent()
                ? "; the order holds if the masking does not depend on the cause"
                : leader.hedge();
        Entry next = leader.next();
        String runnerUp = contestants.get(next).size() == 1
                ? "is " + quoted(next)
                : "are " + quoted(next) + (isSum(next) ? " together" : " each");
        group.finding("%s most often, at %s. Next %s with %s%s."
                .formatted(
                        subject(first),
                        rate(first),
                        runnerUp,
                        Text.number(next.estimate().value()),
                        hedge));
        challenger.ifPresent(other -> ranges.warnOfLeader(first.component(), other.component(), group));
    }

    /**
     * The one whose rate could pass the leader's furthest if the masked failures in series were shared out otherwise.
     */
    private Optional<Entry> challenger(Entry leader) {
        double least = rateIf(leader, CauseRanges.Range::least);
        return contestants.keySet().stream()
                .filter(other -> other != leader && rateIf(other, CauseRanges.Range::most) > least)
                .max(Comparator.comparingDouble(other -> rateIf(other, CauseRanges.Range::most)));
    }

    /** The rate if one end of its range were true. In series, the time on test does not depend on the causes. */
    private double rateIf(Entry entry, ToLongFunction<CauseRanges.Range> end) {
        List<Integer> members = contestants.get(entry);
        double rate = entry.estimate().value();
        if (seriesRanges.isEmpty() || fit.isFixed(members.get(0))) {
            return rate;
        }
        CauseRanges counted = seriesRanges.get();
        counted.join(joined(members), members);
        double change = end.applyAsLong(counted.range(joined(members)))
                - members.stream().mapToDouble(j -> seriesStops[j]).sum();
        double failures =
                members.stream().mapToDouble(fit.equivalents()::failures).sum();
        double time = rate > 0
                ? failures / rate
                : members.stream().mapToDouble(fit.equivalents()::time).sum();
        return rate + change / time;
    }
}
