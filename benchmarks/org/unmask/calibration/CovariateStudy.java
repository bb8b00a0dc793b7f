package org.unmask.calibration;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.unmask.execution.Execution;
import org.unmask.kind.ModelKind;
import org.unmask.message.InputException;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Settings;
import org.unmask.task.Result;
import org.unmask.task.study.StudyAnalysis;
import org.unmask.testing.GeneratedFit;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

/**
 * How often the default limits of effects cover the truth, and how often the tests of covariates reject a true model.
 * In every scenario the load has an effect on life, and the plant has none.
 */
public final class CovariateStudy {
    private static final String DIFFERENCES =
            " --covariate=load:log=1,2,4 --covariate=plant=A,B --use=load=1 --effect=load=-0.7";
    private static final String FIT = " --covariate=load:log --covariate=plant --use=load=1 --interval=wald --at=1";

    private record Fleet(String name, ModelKind<?, ?> kind, String simulation, String fit) {}

    private static final List<Fleet> FLEETS = List.of(
            new Fleet("One cause", ModelKinds.MASKED, "--component=a=weibull(2,100) --systems=120 --end=80", ""),
            new Fleet("One cause, small", ModelKinds.MASKED, "--component=a=weibull(2,100) --systems=30 --end=80", ""),
            new Fleet(
                    "Two masked causes",
                    ModelKinds.MASKED,
                    "--component=a=weibull(1.5,120)" + " --component=b=weibull(2.5,100) --masking=0.3 --systems=180"
                            + " --end=90",
                    ""),
            new Fleet("Sockets", ModelKinds.SRP, "--life=weibull(2.5,100) --sockets=4 --systems=30 --end=70", ""),
            new Fleet(
                    "Series and parallel",
                    ModelKinds.EQUIVALENT,
                    "--component=a=exponential(1) --component=b=exponential(2) --masking=0.3 --systems=180 --end=1",
                    ""),
            new Fleet(
                    "Power law",
                    ModelKinds.BATHTUB,
                    "--intensity=power-law(1.5,40) --systems=24 --end=70",
                    "--model=power-law"));

    private CovariateStudy() {}

    public static void main(String[] args) {
        Trials trials = Trials.of(args, 500, 100_001);
        MarkdownTable.header(
                "Data",
                "Failures",
                "Limits cover: load",
                "Limits cover: plant",
                "Plant has p < 0.05",
                "Shapes have p < 0.05",
                "Form has p < 0.05",
                "Warned of shapes or form");
        FLEETS.forEach(fleet -> row(fleet, trials));
    }

    private static void row(Fleet fleet, Trials trials) {
        String study = " --quantities=effect[load],effect[plant=B] --data-sets=%d --seed=%d"
                .formatted(trials.dataSets(), trials.firstSeed());
        Settings settings =
                GeneratedFit.settings(StudyAnalysis.settings(fleet.kind), fleet.simulation + DIFFERENCES + study);
        List<Cells> scores = Tables.rows(new StudyAnalysis(fleet.kind, settings)
                .run(Optional.empty(), Execution.SERIAL)
                .table("study"));
        var plant = new Proportion();
        var shapes = new Proportion();
        var form = new Proportion();
        var warned = new Proportion();
        for (long seed : trials.seeds()) {
            fit(fleet, seed).ifPresent(result -> {
                tally(result, "effect[plant=B]", plant);
                tally(result, "equal shapes", shapes);
                tally(result, "form", form);
                warned.add(result.warnings().stream()
                        .anyMatch(text -> text.contains("shape differs") || text.contains("do not follow")));
            });
        }
        MarkdownTable.row(
                fleet.name,
                Math.round(scores.get(0).number("mean_failures")),
                coverage(scores, "effect[load]"),
                coverage(scores, "effect[plant=B]"),
                plant,
                shapes,
                form,
                warned);
    }

    /** Empty if the data are refused, as when all failures are at the highest load. */
    private static Optional<Result> fit(Fleet fleet, long seed) {
        try {
            String simulation = fleet.simulation + DIFFERENCES + " --seed=" + seed;
            return Optional.of(
                    GeneratedFit.of(fleet.kind, simulation, fleet.fit + FIT).run());
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    private static void tally(Result result, String term, Proportion rejected) {
        Tables.rows(result.table("effects")).stream()
                .filter(row -> row.text("term").equals(term))
                .forEach(row -> rejected.add(row.number("p_value") < 0.05));
    }

    /** The mean over the components, in percent. */
    private static String coverage(List<Cells> scores, String effect) {
        double share = scores.stream()
                .filter(row -> row.text("parameter").equals(effect))
                .mapToDouble(row -> row.number("coverage"))
                .average()
                .orElseThrow();
        return String.format(Locale.ROOT, "%.1f", 100 * share);
    }
}
