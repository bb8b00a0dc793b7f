package org.unmask.task.select;

import org.unmask.execution.Seeds;
import org.unmask.kind.select.CandidateModels;

/** How many data sets a parametric bootstrap may simulate, and from which seed. */
record BootstrapBudget(int replicates, long seed) {
    /** Something is significant if chance would give it no more often than this. */
    static final double LEVEL = 0.05;

    /** The simulation of one of several tests. */
    BootstrapBudget part(int index) {
        return new BootstrapBudget(replicates, Seeds.split(seed, index));
    }

    /** The replicates that one test may draw: fewer where each is costly. */
    int most(CandidateModels<?, ?> candidates) {
        return candidates.isCostly() ? Math.max(SelectionSettings.FEWEST_REPLICATES, replicates / 4) : replicates;
    }
}
