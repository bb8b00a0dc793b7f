package org.knime.core.webui.node.dialog;

/** Whose settings a dialog edits. */
public enum SettingsType {
    MODEL
}
