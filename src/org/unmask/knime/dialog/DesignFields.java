package org.unmask.knime.dialog;

import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.unmask.kind.simulate.LifeGenerator;
import org.unmask.kind.simulate.ObservationWindow;
import org.unmask.knime.base.DialogFields;
import org.unmask.model.equivalent.EquivalentSimulation;
import org.unmask.task.simulate.Scenario;

/** How many systems are simulated, and what is seen of them. Each field is shown for the kinds that it applies to. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Observation.class)
public final class DesignFields implements DialogFields {
    @Widget(title = "Number of sockets", description = """
            How many of the parts one system holds. A fitted model may bring its own.""")
    @Layout(Sections.Model.class)
    @Effect(predicate = Kinds.IsSrp.class, type = Effect.EffectType.SHOW)
    Optional<Integer> sockets = Optional.empty();

    @Widget(title = "Mix of systems", description = """
            The kinds of system, which take turns, as in <tt>series, 2-of-3, parallel(1|3)</tt>. One without names holds
            all components.""")
    @Layout(Sections.Model.class)
    @Effect(predicate = Kinds.IsEquivalent.class, type = Effect.EffectType.SHOW)
    String mix = EquivalentSimulation.MIX.defaultText();

    @Widget(title = "Number of systems", description = "How many systems one data set has.")
    long systems = Scenario.SYSTEMS.defaultValue();

    @Widget(title = "End of observation", description = """
            The age at which observation ends: fixed, such as <tt>730</tt>, or random, such as <tt>uniform(0,
            730)</tt> or <tt>weibull(mean=8, sd=1)</tt>. Repaired systems need one unless the model is a fitted
            one; others are observed until they fail if there is none.""")
    String end = ObservationWindow.END.defaultText();

    @Widget(title = "End at a share of failures", description = """
            Ends observation at the age by which this share of systems is expected to have failed,
            such as 0.8.""")
    @Effect(predicate = Kinds.IsRepaired.class, type = Effect.EffectType.HIDE)
    Optional<Double> censorQuantile = Optional.empty();

    @Widget(title = "Masking probability", description = """
            The chance that a component which is not the cause is a suspect too. At 0 every cause is known, and at 1
            none.""")
    @Effect(predicate = Kinds.IsRepaired.class, type = Effect.EffectType.HIDE)
    double masking = LifeGenerator.MASKING.defaultValue();

    @Widget(title = "Inspection interval", description = """
            Failures are only found at inspections that are this far apart.""")
    @Effect(predicate = Kinds.IsRepaired.class, type = Effect.EffectType.HIDE)
    Optional<Double> inspectEvery = Optional.empty();

    @Widget(title = "Share inspected", description = """
            The share of systems whose failure is only found at an inspection, or at the end if there is no interval. By
            default all if there is an interval, and otherwise none.""", advanced = true)
    @Effect(predicate = Kinds.IsRepaired.class, type = Effect.EffectType.HIDE)
    Optional<Double> inspected = Optional.empty();

    @Widget(title = "Age of entry", description = """
            The age at which observation begins, fixed or random like the end. If empty, systems
            are observed from new.""", advanced = true)
    @Effect(predicate = Kinds.IsSrp.class, type = Effect.EffectType.HIDE)
    String entry = ObservationWindow.ENTRY.defaultText();
}
