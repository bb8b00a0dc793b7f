package org.unmask.model.masked;

import org.unmask.kind.simulate.Simulation;
import org.unmask.system.ComponentModel;

/** How its data are simulated. */
final class MaskedSimulation implements Simulation<ComponentModel> {}
