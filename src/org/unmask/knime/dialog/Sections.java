package org.unmask.knime.dialog;

import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.updates.Effect;

/** The sections of a dialog, in order. One that a node leaves empty is not shown. */
public interface Sections {
    /** Which column holds what. */
    @Section(title = "Columns")
    interface Columns {}

    /** The columns of a second table. */
    @Section(title = "Claim columns")
    @After(Columns.class)
    interface ClaimColumns {}

    /** How the rows are to be understood. */
    @Section(title = "Data")
    @After(ClaimColumns.class)
    interface Data {}

    /** What is assumed of the components. */
    @Section(title = "Model")
    @After(Data.class)
    interface Model {}

    /** How the answer and its limits are found. */
    @Section(title = "Estimation")
    @After(Model.class)
    interface Estimation {}

    /** Priors and chains. */
    @Section(title = "Bayes")
    @Effect(predicate = BayesFields.IsBayes.class, type = Effect.EffectType.SHOW)
    @After(Estimation.class)
    interface Bayes {}

    /** What to compute and how to run. */
    @Section(title = "Output")
    @After(Bayes.class)
    interface Output {}
}
