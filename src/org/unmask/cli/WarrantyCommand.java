package org.unmask.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.setting.Require;
import org.unmask.task.Choice;
import org.unmask.task.Result;
import org.unmask.task.warranty.NevadaAnalysis;
import org.unmask.task.warranty.WarrantyAnalysis;
import org.unmask.task.warranty.WarrantyRoles;
import org.unmask.task.warranty.WarrantySettings;
import org.unmask.task.warranty.WarrantySettings.ClaimRules;
import org.unmask.task.warranty.WarrantySettings.Cover;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command of Warranty Data. */
@Command(
        name = "warranty",
        description = "Turns units and claims, or a Nevada chart, into the history table and the life table.")
final class WarrantyCommand extends AnalysisCommand {
    private static final WarrantySettings DEFAULTS = WarrantySettings.DEFAULTS;

    @Option(names = "--units", paramLabel = "FILE", description = "The units, with system and in_service.")
    private Path units;

    @Option(names = "--claims", paramLabel = "FILE", description = "The claims, with system, date and part.")
    private Path claims;

    @Option(
            names = "--nevada",
            paramLabel = "FILE",
            description = "Instead, a chart with month, shipped, and a column for each month of returns.")
    private Path nevada;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "The last day for which the claims are complete, as in 2026-06-30, or today.")
    private String asOf = "";

    @Option(
            names = "--age-unit",
            paramLabel = "UNIT",
            description = "days, hours, weeks, months, years or meter (default: ${DEFAULT-VALUE}).")
    private String ageUnit = Require.id(DEFAULTS.ageUnit());

    @Option(names = "--warranty-months", paramLabel = "N", description = "End observation after this many months.")
    private OptionalInt months = OptionalInt.empty();

    @Option(names = "--warranty-days", paramLabel = "N", description = "End observation after this many days.")
    private OptionalInt days = OptionalInt.empty();

    @Option(names = "--warranty-meter", paramLabel = "READING", description = "End observation at this reading.")
    private OptionalDouble meter = OptionalDouble.empty();

    @Option(
            names = "--usage-per-year",
            paramLabel = "USAGE",
            description = "The fleet's mean usage (default: that of the units with readings).")
    private OptionalDouble usagePerYear = OptionalDouble.empty();

    @Option(names = "--part", paramLabel = "NAME", description = "Use only this part's claims. May be repeated.")
    private List<String> parts = new ArrayList<>(DEFAULTS.claims().parts());

    @Option(
            names = "--count",
            paramLabel = "WHAT",
            description = "Failures in the history: visits, parts or auto (default: ${DEFAULT-VALUE}).")
    private String counting = Require.id(DEFAULTS.claims().counting());

    @Option(names = "--keep-duplicates", description = "Take equal claims as separate replacements.")
    private boolean keepDuplicates = DEFAULTS.claims().keepDuplicates();

    @Option(
            names = "--shipped-at",
            paramLabel = "WHEN",
            description = "In a Nevada chart's month: start, middle, end or auto (default: ${DEFAULT-VALUE}).")
    private String shippedAt = Require.id(DEFAULTS.shippedAt());

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "For 03/04/2025: dmy, mdy, ymd or auto (default: ${DEFAULT-VALUE}).")
    private String dateOrder = Require.id(DEFAULTS.dateOrder());

    @Mixin
    private ColumnOptions columns =
            new ColumnOptions(Stream.of(WarrantyRoles.UNITS, WarrantyRoles.CLAIMS, WarrantyRoles.NEVADA)
                    .flatMap(List::stream)
                    .distinct()
                    .toList());

    @Mixin
    private CsvOptions csv = new CsvOptions();

    @Override
    Result analyse(Execution execution) {
        if (nevada != null && units == null && claims == null) {
            return new NevadaAnalysis(warrantySettings()).run(csv.open(nevada), execution);
        }
        if (nevada != null || units == null || claims == null) {
            throw new InputException(
                    "The input is either units and claims, or a Nevada chart.",
                    "Give both --units and --claims, or --nevada alone.");
        }
        return new WarrantyAnalysis(warrantySettings()).run(csv.open(units), csv.open(claims), execution);
    }

    private WarrantySettings warrantySettings() {
        return new WarrantySettings(
                columns.choices(),
                WarrantySettings.parseAsOf(asOf),
                Choice.DATE_ORDER.parse(dateOrder),
                Choice.AGE_UNIT.parse(ageUnit),
                new Cover(months, days, meter),
                new ClaimRules(parts, keepDuplicates, Choice.COUNTING.parse(counting)),
                usagePerYear,
                Choice.SHIPPED_AT.parse(shippedAt));
    }
}
