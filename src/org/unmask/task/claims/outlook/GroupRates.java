package org.unmask.task.claims.outlook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.unmask.execution.Execution;
import org.unmask.message.Text;
import org.unmask.numerics.Vectors;
import org.unmask.task.claims.fleet.ClaimRecord;
import org.unmask.task.claims.fleet.Database;
import org.unmask.task.claims.fleet.Delay;
import org.unmask.task.claims.fleet.Exposure;
import org.unmask.task.claims.fleet.Margins;
import org.unmask.task.claims.fleet.Sales;
import org.unmask.task.claims.rate.ClaimRate;
import org.unmask.task.claims.rate.ThinMonths;

/**
 * One group's rates. The expected claims are the sum over the parts, since a rising part may hide among falling ones.
 * Their uncertainty is that of the rate of all claims, which holds what the parts have in common.
 */
public final class GroupRates {
    /** Parts with fewer claims are summed as one, since each alone would lean on what was assumed. */
    private static final double FEW_CLAIMS = 50;

    static final int DRAWS = 400;

    /** The standard error of the unreported claims, as a share of them, where the delay is only inferred. */
    private static final double INFERRED_DELAY_ERROR = 0.4;

    /**
     * Parts whose claims are summed by one rate.
     *
     * @param expected as {@link Window#entries}
     */
    record Block(List<String> parts, ClaimRate rate, double[] expected) {}

    private final Database database;
    private final Exposure exposure;
    private final ClaimRate whole;
    private final Map<String, List<ClaimRecord>> byPart = new TreeMap<>(Text.NATURAL_ORDER);
    private final List<Block> blocks;

    GroupRates(Database database, int horizon, List<Long> shipments, Execution execution) {
        this.database = database;
        var sales = new Sales(database);
        Function<Delay, Exposure> exposureUnder = delay -> Exposure.of(database, sales, delay, horizon, shipments);
        exposure = database.hasReportDates()
                ? exposureUnder.apply(Delay.ofReports(database))
                : ThinMonths.explain(database, exposureUnder);
        whole = new ClaimRate(exposure, database.claims(), Optional.empty(), execution);
        Map<String, List<ClaimRecord>> unsorted = new HashMap<>();
        database.claims()
                .forEach(claim -> unsorted.computeIfAbsent(claim.part(), key -> new ArrayList<>())
                        .add(claim));
        byPart.putAll(unsorted);
        List<List<String>> partsOfBlocks = new ArrayList<>();
        List<String> rare = new ArrayList<>();
        byPart.forEach((part, claims) -> {
            if (claims.stream().mapToDouble(ClaimRecord::count).sum() < FEW_CLAIMS) {
                rare.add(part);
            } else {
                partsOfBlocks.add(List.of(part));
            }
        });
        if (!rare.isEmpty()) {
            partsOfBlocks.add(rare);
        }
        blocks = execution.map(partsOfBlocks.size(), i -> block(partsOfBlocks.get(i), execution));
    }

    Block block(List<String> parts, Execution execution) {
        ClaimRate rate = parts.size() == byPart.size()
                ? whole
                : new ClaimRate(exposure, claimsOf(parts), Optional.of(whole), execution);
        return new Block(parts, rate, expected(rate));
    }

    List<ClaimRecord> claimsOf(List<String> parts) {
        if (parts.size() == 1) {
            return byPart.get(parts.get(0));
        }
        Set<String> names = Set.copyOf(parts);
        return database.claims().stream()
                .filter(claim -> names.contains(claim.part()))
                .toList();
    }

    private double[] expected(ClaimRate rate) {
        return rate.average(factors -> Window.entries(exposure, factors));
    }

    public Database database() {
        return database;
    }

    public Exposure exposure() {
        return exposure;
    }

    /** The rate of all parts together. */
    public ClaimRate whole() {
        return whole;
    }

    List<Block> blocks() {
        return blocks;
    }

    /** Whether late reports were inferred from thin last months. */
    public boolean hasInferredDelay() {
        return !database.hasReportDates() && exposure.reporting() != Delay.NONE;
    }

    /** All claims, given draws of the whole's factors. */
    PredictedClaims total(List<Margins> draws, RandomGenerator random) {
        double[] expected = blocks.stream()
                .map(Block::expected)
                .reduce((a, b) -> Vectors.along(a, b, 1))
                .orElseThrow();
        return predicted(whole, draws, random).movedTo(expected);
    }

    /** Adds the uncertainty of the delay in reporting, which moves the whole level of the rate. */
    PredictedClaims predicted(ClaimRate rate, List<Margins> draws, RandomGenerator random) {
        double[] expected = expected(rate);
        int unreported = exposure.grid().horizon();
        double seen = rate.claims().total();
        double error = hasInferredDelay()
                ? INFERRED_DELAY_ERROR * expected[unreported] / (seen + expected[unreported])
                : exposure.reporting().relativeError();
        List<double[]> drawn = new ArrayList<>();
        for (Margins factors : draws) {
            double level = Math.exp(error * random.nextGaussian());
            double[] entries = Vectors.map(Window.entries(exposure, factors), claims -> claims * level);
            entries[unreported] = Math.max(0, entries[unreported] + seen * (level - 1));
            drawn.add(entries);
        }
        return new PredictedClaims(expected, drawn, rate.repeats());
    }
}
