package org.unmask.task.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.message.Text;
import org.unmask.task.claims.fleet.ClaimRecord;
import org.unmask.task.claims.fleet.Delay;
import org.unmask.task.claims.fleet.Dimension;
import org.unmask.task.claims.fleet.Exposure;
import org.unmask.task.claims.fleet.Grid;
import org.unmask.task.claims.fleet.Margins;
import org.unmask.task.claims.fleet.MeterCover;
import org.unmask.task.claims.fleet.Months;
import org.unmask.task.claims.fleet.Sales;
import org.unmask.task.claims.outlook.Outlook;
import org.unmask.task.claims.outlook.PartOutlook;
import org.unmask.task.claims.rate.ClaimRate;
import org.unmask.task.claims.rate.Repeats;
import org.unmask.task.claims.rate.Shift;
import org.unmask.task.claims.rate.Trait;

/** What the forecast found in one group's claims and allowed for, and how large each effect is. */
final class RateFindings {
    /** An effect is named if its chance, given the claims, is this high. */
    static final double CLEAR = 0.95;

    private static final int MOST_PARTS_NAMED = 5;

    private final Outlook outlook;
    private final Exposure exposure;
    private final Grid grid;
    private final ClaimRate whole;
    private final List<String> found = new ArrayList<>();
    private final List<String> absent = new ArrayList<>();

    RateFindings(Outlook outlook) {
        this.outlook = outlook;
        exposure = outlook.rates().exposure();
        grid = exposure.grid();
        whole = outlook.rates().whole();
        if (exposure.reporting().silence() == 0) {
            add("late reports", lateReports());
        } else {
            lateReports().ifPresent(found::add);
        }
        stock().ifPresent(found::add);
        meter().ifPresent(found::add);
        add("lasting changes", changes());
        add("seasons", inAllOrAPart("Seasons", this::season));
        add("weak units", inParts("Weak units", this::weakUnits));
        add("repeat claims", repeats());
        if (tellsUnitsApart()) {
            add(
                    "unlike units",
                    whole.repeats().unlikeUnits().stream()
                            .mapToObj(ratio -> ("Unlike units: a unit with a claim has later ones %s times as"
                                            + " often as the average unit, which widens the limits.")
                                    .formatted(Amounts.tenths(ratio)))
                            .findFirst());
        }
        scatter(Trait.LOT_SCATTER, "Ordinary lots differ from one another by about %s.");
        scatter(Trait.MONTH_SCATTER, "Calendar months differ by about %s, beyond chance and the season.");
    }

    private void add(String effect, Optional<String> sentence) {
        sentence.ifPresentOrElse(found::add, () -> absent.add(effect));
    }

    List<String> sentences() {
        if (!tellsUnitsApart()) {
            absent.remove("repeat claims");
        }
        return absent.isEmpty()
                ? found
                : Stream.concat(
                                found.stream(),
                                Stream.of(
                                        "No clear sign of " + Text.list(absent).replace(" and ", " or ") + "."))
                        .toList();
    }

    boolean tellsUnitsApart() {
        return outlook.rates().database().claims().stream().anyMatch(claim -> claim.unit() != ClaimRecord.IN_LOT);
    }

    private Optional<String> lateReports() {
        Delay delay = exposure.reporting();
        if (delay.quantile(0.99) == 0) {
            return Optional.empty();
        }
        String basis = outlook.rates().hasInferredDelay() ? "judging by the thin last months, " : "";
        return Optional.of(("Late reports: %shalf of the claims arrive within %s, and nine"
                        + " in ten within %s. Of those of %s, %s are in.")
                .formatted(
                        basis,
                        Text.count(delay.quantile(0.5), "day"),
                        Text.count(delay.quantile(0.9), "day"),
                        Months.inWords(Months.of(grid.asOf())),
                        Amounts.percent(delay.shareOfMonth(Months.of(grid.asOf()), grid.asOf()))));
    }

    private Optional<String> stock() {
        Sales sales = exposure.sales();
        if (sales.undated() == 0) {
            return Optional.empty();
        }
        return Optional.of(("Time in stock: half of the units are sold within %s of production."
                        + " Of the %s without a date of sale, about %s are unsold, and the"
                        + " rest were spread over their likely dates.")
                .formatted(
                        Text.count(sales.stock().quantile(0.5), "day"),
                        Amounts.of(sales.undated()),
                        Amounts.of(Math.rint(sales.inStock()))));
    }

    private Optional<String> meter() {
        MeterCover meter = exposure.meter();
        if (meter.basis() != MeterCover.Basis.READINGS && meter.basis() != MeterCover.Basis.MEAN_USAGE) {
            return Optional.empty();
        }
        Margins factors = whole.factors();
        double[] unlimited = new double[meter.share().length];
        Arrays.setAll(unlimited, bin -> factors.age()[bin] / meter.share()[bin]);
        double kept = exposure.coming().total(factors)
                / exposure.coming().total(new Margins(unlimited, factors.lot(), factors.month()));
        return Optional.of(kept)
                .filter(Double::isFinite)
                .map(share ->
                        "The meter's limit: it takes about %s of the failures to come out of cover, judging by %s."
                                .formatted(
                                        Amounts.percent(1 - share),
                                        meter.basis() == MeterCover.Basis.READINGS
                                                ? "the claims' readings"
                                                : "the mean usage and a usual spread"));
    }

    private Optional<String> changes() {
        return inAllOrAPart("Changes", rate -> {
            List<String> phrases = new ArrayList<>();
            rate.clearShifts(CLEAR).forEach((shift, factor) -> {
                if (!isSeason(shift) && (shift.first() < shift.last() || shift.dimension() == Dimension.MONTH)) {
                    phrases.add(inWords(shift, factor));
                }
            });
            if (rate.chance(Trait.DRIFT) >= CLEAR) {
                phrases.add("the rate %s by %s with each year of production"
                        .formatted(rate.drift() > 1 ? "rises" : "falls", Amounts.percent(Math.abs(rate.drift() - 1))));
            }
            return phrases.isEmpty() ? Optional.empty() : Optional.of(String.join(", and ", phrases));
        });
    }

    /** Whether a shift has been seen to come back. */
    private boolean isSeason(Shift shift) {
        return shift.yearly() && (shift.first() >= 12 || shift.last() + 12 < grid.pastMonths());
    }

    private String inWords(Shift shift, double factor) {
        String first = Months.inWords(grid.firstMonth() + shift.first());
        String when = shift.isLasting()
                ? "since about " + first
                : shift.first() == shift.last()
                        ? "in " + first
                        : "from " + first + " to " + Months.inWords(grid.firstMonth() + shift.last());
        return shift.dimension() == Dimension.LOT
                ? "the lots made %s claim %s times as often as the others".formatted(when, Amounts.tenths(factor))
                : "%s, units of every age and lot have claimed %s times as often"
                        .formatted(when, Amounts.tenths(factor));
    }

    private Optional<String> season(ClaimRate rate) {
        double[] season = rate.season();
        Comparator<Integer> bySize = Comparator.comparingDouble(month -> season[month]);
        List<Integer> months = IntStream.range(0, Math.min(12, season.length))
                .boxed()
                .sorted(bySize)
                .toList();
        int low = months.get(0);
        int high = months.get(months.size() - 1);
        return Optional.of("the rate in %s is %s times that in %s"
                        .formatted(
                                Months.ofYearInWords(grid.firstMonth() + high),
                                Amounts.tenths(Math.exp(season[high] - season[low])),
                                Months.ofYearInWords(grid.firstMonth() + low)))
                .filter(any -> rate.chanceOfSeason() >= CLEAR
                        && (rate.chance(Trait.SEASON) > 0.5
                                || rate.clearShifts(0).keySet().stream().anyMatch(this::isSeason)));
    }

    private Optional<String> weakUnits(ClaimRate rate) {
        return rate.weakPart()
                .filter(any -> rate.chance(Trait.WEAK_SHARE) >= CLEAR)
                .map(part -> {
                    Margins factors = rate.factors();
                    double[] days = exposure.observedDays().age();
                    double[] claims = exposure.observed().expected(factors).age();
                    double[] byAge = new double[rate.agesSeen()];
                    Arrays.setAll(
                            byAge,
                            bin -> days[bin] > 0
                                    ? part[bin]
                                            * claims[bin]
                                            / days[bin]
                                            * grid.ages().width(bin)
                                    : 0);
                    Arrays.parallelPrefix(byAge, Double::sum);
                    double share = byAge[byAge.length - 1];
                    int most = IntStream.range(0, byAge.length)
                            .filter(bin -> byAge[bin] >= 0.9 * share)
                            .findFirst()
                            .orElse(0);
                    return "the claims run as if about %s of the units were weak, and failed within some %s"
                            .formatted(
                                    Amounts.percent(Math.min(1, share)),
                                    Text.count(
                                            Math.max(1, Math.round(grid.ages().start(most + 1) / Months.DAYS)),
                                            "month"));
                });
    }

    private Optional<String> repeats() {
        return whole.repeats().repeatShare().stream()
                .mapToObj(share -> ("Repeat claims: about %s of the claims are comebacks within %s of"
                                + " another on the same unit. The forecast includes them.")
                        .formatted(Amounts.percent(share), Text.count(Repeats.SOON_DAYS, "day")))
                .findFirst();
    }

    private void scatter(Trait trait, String sentence) {
        if (whole.chance(trait) >= CLEAR) {
            found.add(sentence.formatted(Amounts.percent(whole.scatter(trait))));
        }
    }

    /** The effect on all claims, followed by what single parts have beyond it. */
    private Optional<String> inAllOrAPart(String heading, Function<ClaimRate, Optional<String>> effect) {
        Optional<String> inAll = effect.apply(whole);
        Stream<PartOutlook> own = outlook.costliestParts().stream()
                .filter(part ->
                        part.rate() != whole && (inAll.isEmpty() || !part.rate().followsWhole()));
        return sentence(heading, Stream.concat(inAll.stream(), phrases(own, effect)));
    }

    /** The effect on each part, or on all claims if they name no parts. */
    private Optional<String> inParts(String heading, Function<ClaimRate, Optional<String>> effect) {
        return sentence(heading, phrases(outlook.costliestParts().stream(), effect))
                .or(() -> sentence(heading, effect.apply(whole).stream()));
    }

    private static Stream<String> phrases(Stream<PartOutlook> parts, Function<ClaimRate, Optional<String>> effect) {
        return parts.flatMap(part ->
                effect.apply(part.rate()).map(text -> "for " + Text.quoted(part.part()) + ", " + text).stream());
    }

    private static Optional<String> sentence(String heading, Stream<String> phrases) {
        List<String> all = phrases.toList();
        String more = all.size() > MOST_PARTS_NAMED
                ? "; and likewise for " + Text.count(all.size() - MOST_PARTS_NAMED, "more part")
                : "";
        return all.isEmpty()
                ? Optional.empty()
                : Optional.of(heading + ": " + String.join("; ", all.subList(0, Math.min(all.size(), MOST_PARTS_NAMED)))
                        + more + ".");
    }
}
