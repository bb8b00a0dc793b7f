package org.unmask.knime.inside;

/** Each node, with its command. */
enum Tool {
    SRP("SrpFit", "srp");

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
}
