package org.unmask.knime.dialog;

import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.unmask.knime.base.AnalysisParameters;
import org.unmask.setting.CommonSettings;

/** The settings that every node has, and that change no number. */
public abstract class CommonParameters implements AnalysisParameters {
    @Widget(title = "Draw the chart and the report", description = """
            Switch this off to save time in a loop or a scheduled run that nobody looks at. The chart's port is then
            inactive, and the view is empty.""", advanced = true)
    @Layout(Sections.Output.class)
    boolean report = CommonSettings.REPORT.defaultValue();

    @Widget(title = "Limit the threads", description = """
            By default the node uses all cores. The results are the same with any number.""", advanced = true)
    @Layout(Sections.Output.class)
    Optional<Integer> threads = Optional.empty();
}
