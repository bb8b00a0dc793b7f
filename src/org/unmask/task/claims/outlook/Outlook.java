package org.unmask.task.claims.outlook;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.kind.fit.FitTables;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.numerics.Vectors;
import org.unmask.task.claims.fleet.Database;
import org.unmask.task.claims.fleet.DatabaseReader;
import org.unmask.task.claims.fleet.Grid;
import org.unmask.task.claims.fleet.Margins;
import org.unmask.task.claims.rate.ClaimRate;
import org.unmask.task.forecast.CountPrediction;

/** One group's forecast, for all its claims and for each part. */
public final class Outlook {
    /** A part's predictions, before they are summed over windows. */
    private record Prospect(String part, ClaimRate rate, CostPrediction.Share share, List<LotCheck> lots) {}

    private final Request request;
    private final CountPrediction.Levels levels;
    private final GroupRates rates;
    private final double[] lotSizes;
    private final PartOutlook total;
    private final List<PartOutlook> parts;

    /**
     * What to forecast.
     *
     * @param shipments the new units that enter service in each month
     * @param failureCost that of a claim where the claims give none; NaN if there is none
     */
    public record Request(
            int months, List<Long> shipments, CountPrediction.Levels levels, double failureCost, long seed) {}

    /** The chance of a false alarm is shared with the other groups, of which there are so many in all. */
    public Outlook(Database database, Request request, int groups, Execution execution) {
        if (database.claims().isEmpty()) {
            throw new InputException(
                    "There is no claim to forecast from, among " + Text.count((long) database.unitCount(), "unit")
                            + ".",
                    "Check the rejected claims, or wait for the first ones.");
        }
        this.request = request;
        levels = request.levels;
        execution.progress(0, "Fitting the rates");
        rates = new GroupRates(database, request.months, request.shipments, execution);
        lotSizes = new double[grid().lots()];
        database.batches().forEach(batch -> lotSizes[grid().lot(batch.built())] += batch.count());
        ClaimRate whole = rates.whole();
        RandomGenerator random = Seeds.stream(request.seed, 0);
        List<Margins> draws = whole.draws(GroupRates.DRAWS, List.of(), random);
        PredictedClaims all = rates.total(draws, random);
        ClaimCost usual = ClaimCost.of(database.claims(), database.asOf(), ClaimCost.given(request.failureCost));
        List<String> names =
                rates.blocks().stream().flatMap(block -> block.parts().stream()).toList();
        boolean isOnePart = names.size() == 1;
        // Half of the chance goes to the total, where a lot that is bad in many parts shows first.
        double level = LotCheck.FALSE_ALARMS / groups / (isOnePart ? 1 : 2);
        List<LotCheck> lots = LotCheck.of(whole, draws, rates.exposure(), level, levels.confidence());
        if (isOnePart) {
            total = outlookOf(FitTables.SYSTEM, whole, all, usual, List.of(new CostPrediction.Share(all, usual)), lots);
            parts = names.contains(DatabaseReader.NO_PART) ? List.of() : List.of(total.named(names.get(0)));
        } else {
            execution.progress(0.4, "Forecasting the parts");

            List<Prospect> prospects = execution
                    .map(
                            rates.blocks().size(),
                            i -> prospects(
                                    rates.blocks().get(i), draws, usual, level / names.size(), request.seed, execution))
                    .stream()
                    .flatMap(List::stream)
                    .sorted(Comparator.comparing(Prospect::part, Text.NATURAL_ORDER))
                    .toList();
            total = outlookOf(
                    FitTables.SYSTEM,
                    whole,
                    all,
                    usual,
                    prospects.stream().map(Prospect::share).toList(),
                    lots);
            parts = execution.map(prospects.size(), i -> {
                Prospect each = prospects.get(i);
                return outlookOf(
                        each.part, each.rate, each.share.claims(), each.share.cost(), List.of(each.share), each.lots);
            });
        }
    }

    /** Each part has a rate of its own. Those of one block are scaled to add up to the block's. */
    private List<Prospect> prospects(
            GroupRates.Block block,
            List<Margins> ofWhole,
            ClaimCost usual,
            double level,
            long seed,
            Execution execution) {
        List<Prospect> alone = execution.map(block.parts().size(), i -> {
            List<String> part = List.of(block.parts().get(i));
            ClaimRate rate = block.parts().size() == 1
                    ? block.rate()
                    : rates.block(part, execution).rate();
            RandomGenerator random = Seeds.stream(seed, 1);
            List<Margins> draws = rate.draws(GroupRates.DRAWS, ofWhole, random);
            ClaimCost cost = ClaimCost.of(rates.claimsOf(part), rates.database().asOf(), usual);
            var share = new CostPrediction.Share(rates.predicted(rate, draws, random), cost);
            return new Prospect(
                    part.get(0), rate, share, LotCheck.of(rate, draws, rates.exposure(), level, levels.confidence()));
        });
        double[] sum = alone.stream()
                .map(each -> each.share.claims().expected())
                .reduce((a, b) -> Vectors.along(a, b, 1))
                .orElseThrow();
        return alone.stream()
                .map(each -> {
                    PredictedClaims scaled =
                            each.share.claims().weighted(i -> sum[i] > 0 ? block.expected()[i] / sum[i] : 1);
                    return new Prospect(
                            each.part, each.rate, new CostPrediction.Share(scaled, each.share.cost()), each.lots);
                })
                .toList();
    }

    private PartOutlook outlookOf(
            String part,
            ClaimRate rate,
            PredictedClaims claims,
            ClaimCost cost,
            List<CostPrediction.Share> shares,
            List<LotCheck> lots) {
        Function<Window, PartOutlook.Priced> priced = window -> {
            CountPrediction count = claims.count(window, levels);
            return new PartOutlook.Priced(count, CostPrediction.of(claims, shares, window, count, levels.confidence()));
        };
        Grid grid = rates.exposure().grid();
        Optional<Grid> untilCoverEnds =
                Optional.of(grid).filter(any -> rates.database().coverEnds());
        return new PartOutlook(
                part,
                rate,
                cost,
                IntStream.range(0, grid.horizon())
                        .mapToObj(month -> claims.count(Window.month(month), levels))
                        .toList(),
                IntStream.rangeClosed(1, grid.horizon())
                        .mapToObj(Window::firstMonths)
                        .map(priced)
                        .toList(),
                priced.apply(Window.unreported(grid)),
                untilCoverEnds.map(Window::toCome).map(priced),
                untilCoverEnds.map(Window::reserve).map(priced),
                lots);
    }

    public GroupRates rates() {
        return rates;
    }

    public Grid grid() {
        return rates.exposure().grid();
    }

    public double lotSize(int lot) {
        return lotSizes[lot];
    }

    public double confidence() {
        return levels.confidence();
    }

    public PartOutlook total() {
        return total;
    }

    /** Empty if the claims name no parts. */
    public List<PartOutlook> parts() {
        return parts;
    }

    /** The total, and then the parts. */
    public List<PartOutlook> components() {
        return Stream.concat(Stream.of(total), parts.stream()).toList();
    }

    /** The parts, dearest first, or by their claims where no cost is known. */
    public List<PartOutlook> costliestParts() {
        Comparator<PartOutlook> byCost =
                Comparator.comparingDouble(part -> part.total().cost().expected());
        return parts.stream()
                .sorted(byCost.thenComparingDouble(part -> part.total().count().expected())
                        .reversed())
                .toList();
    }

    public boolean hasCosts() {
        return !Double.isNaN(total.total().cost().expected());
    }

    /** Forecasts from earlier dates of the same data. They take several times as long as this one. */
    public List<PastForecast> backTest(Execution execution) {
        return PastForecast.of(rates, request.months, request.levels, request.seed, execution);
    }
}
