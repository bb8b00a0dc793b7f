package org.unmask.cli;

import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.unmask.data.life.LifeSettings;
import org.unmask.execution.Execution;
import org.unmask.setting.Require;
import org.unmask.task.Result;
import org.unmask.task.forecast.FleetRoles;
import org.unmask.task.forecast.FleetSettings;
import org.unmask.task.forecast.ForecastAnalysis;
import org.unmask.task.forecast.ForecastSettings;
import org.unmask.task.forecast.ForecastSettings.Costs;
import org.unmask.task.forecast.ForecastSettings.Outlook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reliability Forecast on the command line. */
@Command(name = "forecast", description = "Forecast a fleet's failures, spares and cost from a fitted model.")
final class ForecastCommand extends AnalysisCommand {
    private static final ForecastSettings DEFAULTS = ForecastSettings.DEFAULTS;

    @Option(names = "--model", required = true, paramLabel = "FILE", description = "The model.json of a fit.")
    private Path model;

    @Option(
            names = "--fleet",
            required = true,
            paramLabel = "FILE",
            description = "The table that was fitted, or rows of age and count, as CSV.")
    private Path fleet;

    @Option(
            names = "--period",
            paramLabel = "LENGTH",
            description = "Length of a period, in the model's unit of age (default: ${DEFAULT-VALUE}).")
    private double period = DEFAULTS.outlook().period();

    @Option(names = "--periods", paramLabel = "N", description = "How many periods (default: ${DEFAULT-VALUE}).")
    private int periods = DEFAULTS.outlook().periods();

    @Option(
            names = "--age-limit",
            paramLabel = "AGE",
            description = "Count failures up to this age, such as the warranty's.")
    private OptionalDouble ageLimit = OptionalDouble.empty();

    @Option(
            names = "--shipments",
            paramLabel = "UNITS",
            description = "New units at the start of each period, as in 100,120,120.")
    private String shipments = "";

    @Option(
            names = "--confidence",
            paramLabel = "LEVEL",
            description = "Level of the prediction limits (default: ${DEFAULT-VALUE}).")
    private double confidence = DEFAULTS.confidence();

    @Option(
            names = "--service-level",
            paramLabel = "LEVEL",
            description = "The chance that the spares suffice (default: ${DEFAULT-VALUE}).")
    private double serviceLevel = DEFAULTS.serviceLevel();

    @Option(names = "--failure-cost", paramLabel = "COST", description = "All that one failure costs.")
    private OptionalDouble failureCost = OptionalDouble.empty();

    @Option(
            names = "--planned-cost",
            paramLabel = "COST",
            description = "Cost of a replacement before failure; gives the best age for one.")
    private OptionalDouble plannedCost = OptionalDouble.empty();

    @Option(names = "--seed", paramLabel = "N", description = "Seed of all random numbers (default: ${DEFAULT-VALUE}).")
    private long seed = DEFAULTS.seed();

    @Option(
            names = "--fleet-kind",
            paramLabel = "KIND",
            description = "fitted, ages, or auto to tell by the columns (default: ${DEFAULT-VALUE}).")
    private String kind = Require.id(DEFAULTS.fleet().kind());

    @Option(names = "--sockets", paramLabel = "N", description = "Sockets of a system (default: as in the model).")
    private OptionalInt sockets = OptionalInt.empty();

    @Option(names = "--end", paramLabel = "AGE", description = "Today's age of systems whose history has no end.")
    private OptionalDouble end = OptionalDouble.empty();

    @Option(
            names = "--status-words",
            paramLabel = "WORDS",
            description = "Your own words for the status, as in returned=failed,ok=survived.")
    private String statusWords = "";

    @Mixin
    private ColumnOptions columns = new ColumnOptions(FleetRoles.ALL);

    @Mixin
    private CsvOptions csv = new CsvOptions();

    @Override
    Result analyse(Execution execution) {
        var settings = new ForecastSettings(
                new FleetSettings(
                        FleetSettings.Kind.parse(kind),
                        columns.choices(),
                        end,
                        LifeSettings.parseStatusWords(statusWords),
                        sockets),
                new Outlook(period, periods, ageLimit, Outlook.parseShipments(shipments)),
                confidence,
                serviceLevel,
                new Costs(failureCost, plannedCost),
                seed);
        return new ForecastAnalysis(settings).run(ModelFile.read(model), csv.open(fleet), execution);
    }
}
