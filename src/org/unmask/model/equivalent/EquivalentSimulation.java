package org.unmask.model.equivalent;

import org.unmask.kind.simulate.Simulation;
import org.unmask.system.ComponentModel;

/** How its data are simulated. */
final class EquivalentSimulation implements Simulation<ComponentModel> {}
