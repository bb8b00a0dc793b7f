package org.unmask.knime.dialog;

import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.unmask.kind.fit.FitSettings;
import org.unmask.knime.base.DialogFields;
import org.unmask.model.bathtub.BathtubSettings;
import org.unmask.task.study.Factor;
import org.unmask.task.study.StudySettings;

/** What study mode adds to the Simulator. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Study.class)
public final class StudyFields implements DialogFields {
    @Widget(title = "Vary", description = """
            One setting or parameter on each line, with its values, such as <tt>systems=50,100,200</tt>,
            <tt>masking=0.2,0.8</tt> or <tt>pump.shape=1,2</tt>. Every combination is a scenario.""")
    @TextAreaWidget
    String vary = Factor.VARY.defaultText();

    @Widget(title = "Data sets", description = """
            How many are simulated and fitted in each scenario. With 200, a coverage of 95% is
            known to about 3 points.""")
    int dataSets = StudySettings.DATA_SETS.defaultValue();

    @Widget(title = "Interval methods", description = """
            Those to compare, such as <tt>wald, profile</tt>; for series systems also <tt>percentile</tt> and
            <tt>bca</tt>. If empty, the fitting node's default.""")
    String interval = StudySettings.INTERVALS.defaultText();

    @Widget(title = "Confidence level", description = "The level of the limits whose coverage is measured.")
    double confidence = FitSettings.CONFIDENCE.defaultValue();

    @Widget(title = "Quantities", description = """
            Those to study, such as <tt>shape, b10</tt>. If empty, all; fewer are quicker.""")
    String quantities = StudySettings.QUANTITIES.defaultText();

    @Widget(title = "Ages for reliability", description = """
            Ages at which reliability is studied too, such as <tt>365, 730</tt>.""")
    String at = StudySettings.AGES.defaultText();

    @Widget(title = "Replicates", description = "How many resamples each bootstrap fits.", advanced = true)
    int replicates = FitSettings.REPLICATES.defaultValue();

    @Widget(title = "Fit another distribution", description = """
            For parts in sockets and series systems: shows what a wrong choice costs. By default
            the true one is fitted.""", advanced = true)
    @ChoicesProvider(FamilyChoices.class)
    Optional<String> distribution = Optional.empty();

    @Widget(title = "Known change points", description = """
            For repaired systems: tells each fit the true change points.""", advanced = true)
    boolean knownChangePoints = BathtubSettings.KNOWN_CHANGE_POINTS.defaultValue();
}
