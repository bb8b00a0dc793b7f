package org.knime.node.parameters.widget.choices;

/** A list's entry: what is saved, and what is shown. */
public final class StringChoice {
    public StringChoice(String id, String text) {}
}
