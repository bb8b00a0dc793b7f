package org.unmask.task.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.unmask.message.Text;
import org.unmask.result.Section;
import org.unmask.table.OutputTable;
import org.unmask.table.TableSpec;
import org.unmask.task.claims.fleet.Batch;
import org.unmask.task.claims.fleet.Database;
import org.unmask.task.claims.fleet.Dimension;
import org.unmask.task.claims.fleet.Exposure;
import org.unmask.task.claims.fleet.Grid;
import org.unmask.task.claims.fleet.MeterCover;
import org.unmask.task.claims.fleet.Months;
import org.unmask.task.claims.outlook.CostPrediction;
import org.unmask.task.claims.outlook.LotCheck;
import org.unmask.task.claims.outlook.Outlook;
import org.unmask.task.claims.outlook.PartOutlook;
import org.unmask.task.claims.outlook.PastForecast;
import org.unmask.task.forecast.CountPrediction;
import org.unmask.task.warranty.WarrantySettings;

/** One group's forecast in words. */
final class ClaimsFindings {
    private static final int FEW_CLAIMS = 30;
    private static final int MOST_ALARMS_NAMED = 5;
    private static final int USUAL_SILENCE_DAYS = 10;
    private static final int UNSETTLED_MONTHS = 4;
    private static final int PARTS_SHOWN = 10;

    /** A share of the forecast, or of the delays, from which a guess about it deserves a warning. */
    private static final double NOTABLE = 0.08;

    private final Outlook outlook;
    private final List<PastForecast> backTest;
    private final Database database;
    private final Exposure exposure;
    private final Grid grid;
    private final PartOutlook total;
    private final List<String> findings = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private ClaimsFindings(TestedOutlook tested) {
        outlook = tested.outlook();
        backTest = tested.backTest();
        database = outlook.rates().database();
        exposure = outlook.rates().exposure();
        grid = outlook.grid();
        total = outlook.total();
    }

    static Section section(TestedOutlook tested, String heading) {
        var words = new ClaimsFindings(tested);
        var effects = new RateFindings(tested.outlook());
        words.forecast();
        words.alarms();
        words.findings.addAll(effects.sentences());
        words.backTest();
        words.doubts();
        words.basis(effects.tellsUnitsApart());
        return new Section(
                heading, words.findings, words.warnings, words.notes, words.tables(), ClaimsFigures.of(tested));
    }

    private void forecast() {
        int first = grid.firstMonth() + grid.nextMonth();
        findings.add("From %s to the end of %s, expect %s%s. The limits in brackets are %s limits."
                .formatted(
                        Months.dayName(grid.asOf() + 1),
                        Months.inWords(first + grid.horizon() - 1),
                        Amounts.claims(total.total().count()),
                        Amounts.costing(total.total().cost()),
                        Text.percent(outlook.confidence())));
        double unreported = total.unreported().count().expected();
        total.reserve()
                .ifPresent(reserve -> findings.add("The reserve until cover ends is %s%s.%s"
                        .formatted(
                                Amounts.claims(reserve.count()),
                                Amounts.costing(reserve.cost()),
                                unreported > 0
                                        ? " Of those claims, about " + Amounts.of(unreported)
                                                + " have happened and are not yet reported."
                                        : "")));
        if (total.reserve().isEmpty() && unreported > 0) {
            findings.add("Besides, " + Amounts.claims(total.unreported().count())
                    + " have happened and are not yet reported.");
        }
        if (outlook.parts().size() > 1 && total.total().count().expected() > 0) {
            PartOutlook leader = outlook.costliestParts().get(0);
            double share = outlook.hasCosts()
                    ? leader.total().cost().expected() / total.total().cost().expected()
                    : leader.total().count().expected() / total.total().count().expected();
            findings.add("The largest share of the expected %s, %s, is that of %s."
                    .formatted(
                            outlook.hasCosts() ? "cost" : "claims",
                            Amounts.percent(share),
                            Text.quoted(leader.part())));
        }
    }

    private void alarms() {
        List<PartOutlook> tested = outlook.parts().size() == 1 ? outlook.parts() : outlook.components();
        Map<Integer, List<String>> byLot = new TreeMap<>(Comparator.reverseOrder());
        for (PartOutlook part : tested) {
            String name = part == total ? "in all" : "for " + Text.quoted(part.part());
            part.lots().stream()
                    .filter(LotCheck::alarm)
                    .forEach(lot -> byLot.computeIfAbsent(lot.lot(), key -> new ArrayList<>())
                            .add("%s, %s where a usual lot would have %s, or %s times as many (%s to %s)"
                                    .formatted(
                                            name,
                                            Text.count(Math.round(lot.claims()), "claim"),
                                            Amounts.of(lot.expected()),
                                            Amounts.tenths(lot.relativeRate()),
                                            Amounts.tenths(lot.lower()),
                                            Amounts.tenths(lot.upper()))));
        }
        if (byLot.isEmpty()) {
            findings.add("No lot raises an alarm.");
        }
        byLot.entrySet().stream().limit(MOST_ALARMS_NAMED).forEach(entry -> {
            List<String> causes = entry.getValue();
            String more = causes.size() > 3 ? "; and for " + Text.count(causes.size() - 3, "more part") : "";
            warnings.add("Alarm for the lot of %s: %s%s."
                    .formatted(
                            Months.inWords(grid.firstMonth() + entry.getKey()),
                            String.join("; ", causes.subList(0, Math.min(3, causes.size()))),
                            more));
        });
        if (byLot.size() > MOST_ALARMS_NAMED) {
            warnings.add("The table \"lots\" has alarms for "
                    + Text.count(byLot.size() - MOST_ALARMS_NAMED, "earlier lot") + " too.");
        }
    }

    private void backTest() {
        List<PastForecast> past = backTest;
        if (past.isEmpty()) {
            findings.add("There is no back-test, since too few claims had been reported three months ago.");
            return;
        }
        findings.add("Back-test: of %s from earlier dates of this data, the limits held in %s."
                .formatted(
                        Text.count(past.size(), "forecast"),
                        past.stream().filter(PastForecast::held).count()));
        past.stream()
                .filter(PastForecast::isPoor)
                .reduce((earlier, later) -> later)
                .ifPresent(poor -> warnings.add(("The forecast's own record is poor. From %s it would have expected"
                                + " %s within %s, and %s followed. Something came that"
                                + " the claims did not yet show, such as a bad lot or a campaign,"
                                + " and may again: take the limits as too narrow.")
                        .formatted(
                                Months.dayName(poor.asOf()),
                                Amounts.claims(poor.forecast()),
                                Text.count(poor.months(), "month"),
                                Amounts.of(poor.actual()))));
    }

    private void doubts() {
        double claims = total.rate().claims().total();
        if (claims < FEW_CLAIMS) {
            warnings.add("The forecast rests on only %s. Go by its limits, not by the expected number."
                    .formatted(Text.count(Math.round(claims), "claim")));
        }
        int silence = exposure.reporting().silence();
        if (silence > USUAL_SILENCE_DAYS && total.unreported().count().lower() > 0) {
            warnings.add(("No claim has come in since %s, %s before the as-of date. The export was taken to end"
                            + " there, with about %s claims still to be reported. Check the export and %s.")
                    .formatted(
                            Months.dayName(grid.asOf() - silence),
                            Text.count(silence, "day"),
                            Amounts.of(total.unreported().count().expected()),
                            WarrantySettings.AS_OF));
        } else if (outlook.rates().hasInferredDelay()) {
            warnings.add(("The last months are thin: %s seem to be missing. Taken at face"
                            + " value, that would pass for a better product and lower"
                            + " the forecast, so they were taken as not yet reported. If claims"
                            + " have really fallen, the forecast is too high."
                            + " To be sure, give each claim's date of report, or an as-of"
                            + " date up to which the claims are complete (%s).")
                    .formatted(Amounts.claims(total.unreported().count()), WarrantySettings.AS_OF.option()));
        }
        total.rate().clearShifts(RateFindings.CLEAR).forEach((shift, factor) -> {
            if (shift.dimension() == Dimension.MONTH
                    && shift.last() >= grid.pastMonths() - 1
                    && shift.first() >= grid.pastMonths() - UNSETTLED_MONTHS) {
                warnings.add(("Since %s, claims have come at %s times the usual rate. It is too"
                                + " early to tell whether that will last: the expected number is a"
                                + " compromise, and the limits allow for both.")
                        .formatted(Months.inWords(grid.firstMonth() + shift.first()), Amounts.tenths(factor)));
            }
        });
        if (exposure.reporting().unseen() > NOTABLE) {
            warnings.add(("Reports take long beside the age of the data. About %s of them are"
                            + " assumed to take longer than any that could be seen yet.")
                    .formatted(Amounts.percent(exposure.reporting().unseen())));
        }
        if (exposure.sales().undated() > 0 && exposure.sales().stock().unseen() > 2 * NOTABLE) {
            warnings.add("Units stay long in stock beside the age of the data, so it is"
                    + " uncertain how many are still to be sold, and when.");
        }
        if (exposure.meter().basis() == MeterCover.Basis.NOTHING
                && total.rate().agesSeen() < grid.ages().size()) {
            warnings.add("Too few claims have a meter reading to tell when units reach its"
                    + " limit, so the forecast may be too high. Give " + WarrantySettings.USAGE_PER_YEAR + ".");
        }
    }

    private void basis(boolean tellsUnitsApart) {
        notes.add("It rests on %s of %s, up to %s. Each part that is replaced counts as a claim."
                .formatted(
                        Text.count(Math.round(total.rate().claims().total()), "claim"),
                        Text.count(Math.round(database.unitCount()), "unit"),
                        Months.dayName(grid.asOf())));
        double unbuilt = database.batches().stream()
                .filter(batch -> batch.built() > grid.asOf())
                .mapToDouble(Batch::count)
                .sum();
        if (unbuilt > 0) {
            findings.add("The forecast and the reserve include %s whose dates lie after the as-of date."
                    .formatted(Text.count(Math.round(unbuilt), "unit")));
        }
        long older =
                database.claims().stream().filter(claim -> !grid.holds(claim)).count();
        if (older > 0) {
            notes.add("The rates leave out %s from before %s."
                    .formatted(Text.count(older, "claim"), Months.inWords(grid.firstMonth())));
        }
        double[] coming = exposure.coming().expected(total.rate().factors()).age();
        double unseen = Arrays.stream(coming).skip(total.rate().agesSeen()).sum()
                / Arrays.stream(coming).sum();
        if (unseen > NOTABLE && database.coverEnds()) {
            findings.add(("No unit is older than %s, and %s of the claims to come lie beyond"
                            + " that age. There the trend so far is continued."
                            + " The limits allow for its bending, but not for a kind"
                            + " of failure that has not appeared yet.")
                    .formatted(
                            Text.count(Math.round(grid.ages().start(total.rate().agesSeen()) / Months.DAYS), "month"),
                            Amounts.percent(unseen)));
        }
        if (!database.coverEnds()) {
            notes.add("Cover has no end by the calendar, so there is no reserve for claims to come. Give "
                    + WarrantySettings.WARRANTY_MONTHS + " for one.");
        }
        if (!tellsUnitsApart) {
            notes.add("The claims name lots and not single units, so repeat claims and"
                    + " unlike units cannot be seen, and do not widen the limits.");
        }
        List<String> repriced = outlook.parts().stream()
                .filter(part -> part.cost().isRecent())
                .map(PartOutlook::part)
                .toList();
        if (!repriced.isEmpty() || outlook.parts().isEmpty() && total.cost().isRecent()) {
            notes.add("Costs have changed, so only the last year's are used"
                    + (repriced.isEmpty() ? "." : " for " + Text.quotedList(repriced) + "."));
        }
    }

    private List<OutputTable> tables() {
        List<OutputTable> tables = new ArrayList<>();
        if (!outlook.parts().isEmpty()) {
            TableSpec counts = TableSpec.of(outlook.hasCosts() ? "The costliest parts" : "The parts with most claims")
                    .text("part")
                    .number("expected", "lower", "upper", "spares");
            TableSpec spec = outlook.hasCosts() ? counts.number("cost", "cost_lower", "cost_upper") : counts;
            tables.add(new OutputTable(
                    spec,
                    sink -> outlook.costliestParts().stream().limit(PARTS_SHOWN).forEach(part -> {
                        CountPrediction count = part.total().count();
                        CostPrediction cost = part.total().cost();
                        Object[] cells = {
                            part.part(),
                            rounded(count.expected()),
                            count.lower(),
                            count.upper(),
                            count.spares(),
                            cost.expected(),
                            cost.lower(),
                            cost.upper()
                        };
                        sink.add(Arrays.copyOf(cells, spec.columns().size()));
                    })));
        }
        if (!backTest.isEmpty()) {
            TableSpec spec = TableSpec.of("Back-test")
                    .text("as_of")
                    .integer("months")
                    .number("expected", "lower", "upper")
                    .integer("actual")
                    .text("error");
            tables.add(new OutputTable(
                    spec,
                    sink -> backTest.forEach(past -> sink.add(
                            Months.dayName(past.asOf()),
                            past.months(),
                            rounded(past.forecast().expected()),
                            past.forecast().lower(),
                            past.forecast().upper(),
                            (long) past.actual(),
                            past.actual() > 0
                                    ? String.format(Locale.ROOT, "%+d%%", Math.round(100 * past.error()))
                                    : null))));
        }
        return tables;
    }

    private static double rounded(double claims) {
        return claims < 10 ? Math.rint(10 * claims) / 10 : Math.rint(claims);
    }
}
