package org.unmask.model.bathtub;

import org.unmask.kind.simulate.Simulation;
import org.unmask.model.bathtub.estimation.IntensityModel;

/** How its data are simulated. */
final class BathtubSimulation implements Simulation<IntensityModel> {}
