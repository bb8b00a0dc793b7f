package org.unmask.knime.dialog;

import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.updates.Effect;

/** The sections of a dialog, in order. One that a node leaves empty is not shown. */
public interface Sections {
    /** What kind of input the node takes or makes, which decides what else is shown. */
    @Section(title = "Kind of data")
    interface Kind {}

    /** Which column holds what. */
    @Section(title = "Columns")
    @After(Kind.class)
    interface Columns {}

    /** How the rows are to be understood. */
    @Section(title = "Data")
    @After(Columns.class)
    interface Data {}

    /** What is assumed of the components. */
    @Section(title = "Model")
    @After(Data.class)
    interface Model {}

    /** How long and how closely systems are watched. */
    @Section(title = "Observation")
    @After(Model.class)
    interface Observation {}

    /** The simulated experiments that tell how much data a fit needs. */
    @Section(title = "Study")
    @After(Observation.class)
    interface Study {}

    /** The time to forecast. */
    @Section(title = "Outlook")
    @After(Study.class)
    interface Outlook {}

    /** Spares and money. */
    @Section(title = "Spares and cost")
    @After(Outlook.class)
    interface Cost {}

    /** How the answer and its limits are found. */
    @Section(title = "Estimation")
    @After(Cost.class)
    interface Estimation {}

    /** Priors and chains. */
    @Section(title = "Bayes")
    @Effect(predicate = SamplingFields.IsBayes.class, type = Effect.EffectType.SHOW)
    @After(Estimation.class)
    interface Bayes {}

    /** What to compute and how to run. */
    @Section(title = "Output")
    @After(Bayes.class)
    interface Output {}
}
