package org.unmask.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.node.NodeSettings;
import org.unmask.testing.CommandRun;

/** The dialogs, as KNIME generates them. */
class DialogTest extends InWorkflow {
    private static final Pattern OPTION = Pattern.compile("(?m)^ {2,6}(?:-\\w, )?(--[a-z0-9-]+)");

    /** What ports, KNIME's readers and its writers do for a node. */
    private static final Set<String> NOT_SETTINGS = Set.of(
            "--help",
            "--version",
            "--out",
            "--encoding",
            "--delimiter",
            "--decimal",
            "--header-line",
            "--units",
            "--claims",
            "--nevada",
            "--fleet");

    /** Options that are repeated on the command line are one setting with a plural key. */
    private static final Set<String> REPEATED =
            Set.of("--prior", "--component", "--component-distribution", "--part", "--covariate", "--effect");

    /** Options whose key says more than their flag. The Simulator's own masking keeps its name. */
    private static final Map<String, String> OTHER_KEYS =
            Map.of("--fix", "fixedParameters", "--use", "useCondition", "--masking", "maskingModel");

    @ParameterizedTest
    @EnumSource
    void opensWithoutInputAndAppliesUnchanged(Tool tool) throws Exception {
        WorkflowNode node = workflow.add(tool);
        NodeSettings before = node.saved().getNodeSettings("model");
        new Dialog(node).apply();
        assertThat(node.saved().getNodeSettings("model")).isEqualTo(before);
    }

    @ParameterizedTest
    @EnumSource
    void showsEverySettingWithAValueFromItsList(Tool tool) throws Exception {
        WorkflowNode node = sample(tool);
        workflow.manager().executePredecessorsAndWait(node.id());
        var dialog = new Dialog(node);
        Files.writeString(
                Files.createDirectories(Path.of("target", "dialogs")).resolve(tool.command() + ".json"),
                dialog.toString());
        assertThat(dialog.controls().keySet()).containsExactlyInAnyOrderElementsOf(new Settings(node.saved()).paths());
        for (String path : dialog.controls().keySet()) {
            if (!dialog.choices(path).isEmpty() && !dialog.value(path).isJsonNull()) {
                assertThat(dialog.choices(path))
                        .as(path)
                        .contains(dialog.value(path).getAsString());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void hasASettingForEveryOptionOfItsCommand(Tool tool) throws Exception {
        var settings = new Settings(workflow.add(tool).saved());
        Set<String> flags = new TreeSet<>();
        for (String command : tool.commands()) {
            String help =
                    CommandRun.of((Object[]) (command + " --help").split(" ")).out();
            OPTION.matcher(help).results().forEach(match -> flags.add(match.group(1)));
        }
        assertThat(flags).contains("--threads");
        flags.removeAll(NOT_SETTINGS);
        flags.removeAll(
                switch (tool) {
                    case SIMULATE, FORECAST, PREDICT -> Set.of("--model");
                    // The history table's commands share their options, and each ignores the other's column.
                    case SRP -> Set.of("--entry-column");
                    // The criterion decides the method, and the selector has no reliability table.
                    case SELECT -> Set.of("--method", "--at");
                    case BATHTUB -> Set.of("--sockets-column");
                    default -> Set.<String>of();
                });
        assertThat(flags)
                .filteredOn(flag -> settings.pathsOf(key(flag, tool)).isEmpty())
                .isEmpty();
    }

    private static String key(String flag, Tool tool) {
        if (tool == Tool.SIMULATE && flag.equals("--masking")) {
            return flag;
        }
        return REPEATED.contains(flag) ? flag + "s" : OTHER_KEYS.getOrDefault(flag, flag);
    }

    @Test
    void saysWhichColumnsItTakesAndOffersThoseThatFit() throws Exception {
        WorkflowNode node = fit(Tool.SRP, csv("in.csv", "Serial,Hours,event / a,5,failure / a,9,end"), "");
        workflow.manager().executePredecessorsAndWait(node.id());
        var dialog = new Dialog(node);
        assertThat(dialog.sections()).containsExactly("Columns", "Data", "Model", "Estimation", "Bayes", "Output");
        assertThat(dialog.messages())
                .singleElement()
                .asString()
                .contains("\"Serial\" as the system's id", "\"Hours\" as the system's age");
        assertThat(dialog.choices("history/timeColumn")).containsExactly("<automatic>", "Serial", "Hours", "event");
        assertThat(dialog.choices("history/groupColumn")).containsExactly("<none>", "Serial", "Hours", "event");
        assertThat(dialog.choices("interval")).containsExactly("wald", "profile", "percentile", "bca");
    }

    @Test
    void saysWhichColumnItCannotFind() throws Exception {
        WorkflowNode node = fit(Tool.WARRANTY, csv("in.csv", "in_service / 2025-01-01"), "");
        workflow.manager().executePredecessorsAndWait(node.id());
        assertThat(new Dialog(node).messages())
                .anyMatch(message -> message.startsWith("The table has no column \"system\""));
    }

    @Test
    void whatIsEnteredReachesTheAnalysis() throws Exception {
        WorkflowNode node = fit(Tool.SRP, example("valve-seats.csv"), "");
        var dialog = new Dialog(node);
        dialog.values().getAsJsonObject("srp").addProperty("sockets", 12);
        JsonObject bayes = dialog.values().getAsJsonObject("bayes");
        bayes.addProperty("method", "bayes");
        bayes.addProperty("draws", 100);
        bayes.add("priors", JsonParser.parseString("""
                [{parameter: 'shape', form: 'gamma(mean, sd)', values: '2, 0.5'},
                 {parameter: 'scale', form: 'triangular(lower, mode, upper)', values: '1e3 3e3 9e3'}]"""));
        dialog.apply();
        workflow.execute();
        assertSameAs(
                node,
                "srp examples/valve-seats.csv --sockets 12 --method bayes --draws 100"
                        + " --prior shape=gamma(mean=2,sd=0.5) --prior scale=triangular(1000,3000,9000)");
    }
}
