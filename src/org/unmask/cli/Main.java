package org.unmask.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.unmask.kind.ModelKind;
import org.unmask.message.EstimationException;
import org.unmask.message.InputException;
import org.unmask.model.ModelKinds;
import org.unmask.result.Provenance;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The command line. Exit status 0 is success, 2 is bad input or usage, and 1 is anything else. */
@Command(
        name = "unmask",
        description = "Estimates how long components last from records that only say when a system failed.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpAutoWidth = true)
public final class Main {
    private static final int BAD_INPUT = 2;
    private static final int FAILED = 1;
    private static final String SIMULATE = "Generate data from a known model, or study how much data a fit needs.";
    private static final String SELECT = "Rank the models for a table, test them, and check the best against the data.";

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(run(new PrintWriter(System.out, true), new PrintWriter(System.err, true), args));
    }

    /** Runs one command and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        var line = new CommandLine(new Main());
        line.getCommandSpec().version("Unmask " + Provenance.currentVersion());
        Map<String, Supplier<Object>> commands = commands();
        // Only the command that is named is set up, if one is, since the others would slow every start.
        if (args.length > 0 && commands.containsKey(args[0])) {
            commands.keySet().retainAll(Set.of(args[0]));
        }
        commands.forEach((name, command) -> line.addSubcommand(name, command.get()));

        line.setOut(out).setErr(err).setExpandAtFiles(false);
        line.setParameterExceptionHandler((fault, ignored) -> usageError(fault, err));
        line.setExecutionExceptionHandler((fault, command, ignored) -> failure(fault, err));
        if (args.length == 0) {
            line.usage(err);
            return BAD_INPUT;
        }
        try {
            return line.execute(args);
        } catch (OutOfMemoryError exhausted) {
            err.println("Java ran out of memory. Allow it more, as in JAVA_TOOL_OPTIONS=-Xmx8g, or split the table.");
            return FAILED;
        }
    }

    private static Map<String, Supplier<Object>> commands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        ModelKinds.all().forEach(kind -> commands.put(kind.id(), () -> TableCommand.fit(kind)));
        commands.put("simulate", () -> withKinds(SIMULATE, SimulateCommand::new));
        commands.put("select", () -> withKinds(SELECT, TableCommand::select));
        commands.put("warranty", WarrantyCommand::new);
        commands.put("forecast", ForecastCommand::new);
        commands.put("claims", ClaimsCommand::new);
        commands.put("predict", PredictCommand::new);
        return commands;
    }

    /** A command that has a subcommand for each kind of model. */
    private static CommandLine withKinds(String purpose, Function<ModelKind<?, ?>, AnalysisCommand> subcommand) {
        var line = new CommandLine(CommandSpec.create());
        line.getCommandSpec().usageMessage().description(purpose).synopsisSubcommandLabel("KIND");
        ModelKinds.all().forEach(kind -> line.addSubcommand(kind.id(), subcommand.apply(kind)));
        return line;
    }

    private static int usageError(ParameterException fault, PrintWriter err) {
        err.println(fault.getMessage());
        err.println("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int failure(Exception fault, PrintWriter err) throws Exception {
        if (fault instanceof InputException input) {
            String origin = input.origin().map(place -> " (" + place + ")").orElse("");
            err.println(SettingOptions.worded(input.getMessage()) + origin);
            return BAD_INPUT;
        }
        if (fault instanceof EstimationException || fault instanceof UncheckedIOException) {
            err.println(SettingOptions.worded(fault.getMessage()));
            return fault instanceof EstimationException ? BAD_INPUT : FAILED;
        }
        throw fault;
    }
}
