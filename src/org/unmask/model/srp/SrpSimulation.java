package org.unmask.model.srp;

import org.unmask.kind.simulate.Simulation;
import org.unmask.model.srp.estimation.RenewalModel;

/** How its data are simulated. */
final class SrpSimulation implements Simulation<RenewalModel> {}
