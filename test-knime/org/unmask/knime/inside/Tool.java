package org.unmask.knime.inside;

import java.util.List;
import java.util.stream.Stream;

/** Each node, with the commands that it stands for. */
enum Tool {
    SRP("SrpFit", "srp"),
    MASKED("MaskedSeriesFit", "masked"),
    EQUIVALENT("EquivalentFailureEm", "equivalent"),
    BATHTUB("BathtubEm", "bathtub"),
    SIMULATE("Simulator", "simulate"),
    SELECT("ModelSelector", "select"),
    WARRANTY("WarrantyData", "warranty"),
    CLAIMS("ClaimsForecast", "claims"),
    FORECAST("ReliabilityForecast", "forecast"),
    PREDICT("ReliabilityPredictor", "predict");

    private final String node;
    private final String command;

    Tool(String node, String command) {
        this.node = node;
        this.command = command;
    }

    String factoryId() {
        return "org.unmask.knime." + node + "NodeFactory";
    }

    String command() {
        return command;
    }

    /** The command with each of its subcommands, if it has some. */
    List<String> commands() {
        return this == SIMULATE || this == SELECT
                ? Stream.of(SRP, MASKED, EQUIVALENT, BATHTUB)
                        .map(kind -> command + " " + kind.command)
                        .toList()
                : List.of(command);
    }
}
