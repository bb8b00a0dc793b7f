package org.unmask.calibration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unmask.model.ModelKinds;
import org.unmask.task.Result;
import org.unmask.testing.GeneratedFit;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

/**
 * How often the 95% limits of SRP Fit and Equivalent-Failure EM cover the truth: for effects, for the bootstrap, and
 * for histories that are counted by period or interrupted.
 */
public final class SocketAndRateCoverage {
    private static final String UNLIKE =
            " --covariate=load:log=0.7,1,1.4 --covariate=plant=A,B --effect=load=-0.8 --effect=plant=B=0.3";
    private static final String REGRESSED = "--covariate=load:log --covariate=plant --use=load=1 --use=plant=A";
    private static final String SOCKETS = "--life=weibull(2.5,10) --sockets=4 --systems=40 --end=9";
    private static final String RATES = "--component=a=exponential(0.8) --component=b=exponential(1.2)"
            + " --mix=series,parallel --masking=0.3 --systems=150 --end=1.5";

    private record Truth(String component, String parameter, double value) {}

    private static final List<Truth> LIFE = List.of(new Truth("", "shape", 2.5), new Truth("", "scale", 10));

    private SocketAndRateCoverage() {}

    public static void main(String[] args) {
        Trials trials = Trials.of(args, 400, 7001);
        MarkdownTable.header("Fit", "Data sets", "Coverage", "Warned of misfit");
        row("SRP, covariates", trials, effects(""), seed -> srp(UNLIKE, REGRESSED, seed));
        row("SRP, BCa", trials.fewer(2), LIFE, seed -> srp("", "--interval=bca --replicates=300", seed));
        row(
                "SRP, three periods, Wald",
                trials,
                LIFE,
                seed -> recorded(srp("", "--interval=wald", seed), SocketAndRateCoverage::byPeriod));
        row(
                "SRP, two windows, Wald",
                trials.fewer(2),
                LIFE,
                seed -> recorded(srp("", "--interval=wald", seed), SocketAndRateCoverage::inWindows));
        row("Equivalent, covariates", trials, effects("a"), seed -> equivalent(UNLIKE, REGRESSED, seed));
        row(
                "Equivalent, BCa",
                trials.fewer(2),
                List.of(new Truth("a", "rate", 0.8), new Truth("b", "rate", 1.2)),
                seed -> equivalent("", "--interval=bca --replicates=300", seed));
    }

    private static List<Truth> effects(String component) {
        return List.of(new Truth(component, "effect[load]", -0.8), new Truth(component, "effect[plant=B]", 0.3));
    }

    private static GeneratedFit srp(String truth, String fit, long seed) {
        return GeneratedFit.of(ModelKinds.SRP, SOCKETS + truth + " --seed=" + seed, "--sockets=4 --at=5 " + fit);
    }

    private static GeneratedFit equivalent(String truth, String fit, long seed) {
        return GeneratedFit.of(ModelKinds.EQUIVALENT, RATES + truth + " --seed=" + seed, "--at=1 " + fit);
    }

    private static GeneratedFit recorded(GeneratedFit exact, Function<Cells, Stream<Cells>> record) {
        return exact.withRows(exact.rows().stream().flatMap(record).toList());
    }

    private static Stream<Cells> byPeriod(Cells row) {
        double until = 3 * Math.ceil(row.number("time") / 3);
        return Stream.of(with(row, "since", isFailure(row) ? until - 3 : null, until));
    }

    /** From age 2 to 5, and from 7 to 9. */
    private static Stream<Cells> inWindows(Cells row) {
        double age = row.number("time");
        if (isFailure(row)) {
            return age > 2 && age < 5 || age > 7 ? Stream.of(with(row, "entry", null, age)) : Stream.empty();
        }
        return Stream.of(with(row, "entry", 2.0, 5), with(row, "entry", 7.0, 9));
    }

    private static boolean isFailure(Cells row) {
        return row.text("event").equals("failure");
    }

    private static Cells with(Cells row, String column, Double from, double time) {
        Map<String, Object> cells = new LinkedHashMap<>(row.byColumn());
        cells.put(column, from);
        cells.put("time", time);
        return new Cells(cells);
    }

    private static void row(String name, Trials trials, List<Truth> truths, LongFunction<GeneratedFit> data) {
        Map<Truth, Proportion> covered = new LinkedHashMap<>();
        truths.forEach(truth -> covered.put(truth, new Proportion()));
        var warned = new Proportion();
        for (long seed : trials.seeds()) {
            Result result = data.apply(seed).run();
            covered.forEach((truth, share) -> {
                Cells found = Tables.parameter(result, truth.component, truth.parameter);
                share.add(found.number("lower") <= truth.value && truth.value <= found.number("upper"));
            });
            warned.add(result.warnings().stream()
                    .anyMatch(text -> text.contains("does not fit") || text.contains("more often than others")));
        }
        String shares = truths.stream()
                .map(truth -> (truth.component + " `" + truth.parameter + "` ").stripLeading() + covered.get(truth))
                .collect(Collectors.joining(", "));
        MarkdownTable.row(name, trials.dataSets(), shares, warned);
    }
}
