package org.unmask.analysis.select;

import org.unmask.core.Seeds;

/** How many data sets a parametric bootstrap may simulate, and from which seed. */
record Simulation(int replicates, long seed) {
    /** Something is significant if chance would give it no more often than this. */
    static final double LEVEL = 0.05;

    /** The simulation of one of several tests. */
    Simulation part(int index) {
        return new Simulation(replicates, Seeds.split(seed, index));
    }

    /** The replicates that one test may draw: fewer where each is costly. */
    int most(Lineup<?> lineup) {
        return lineup.isCostly() ? Math.max(SelectorSettings.FEWEST_REPLICATES, replicates / 4) : replicates;
    }
}
