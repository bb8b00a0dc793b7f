package org.unmask.kind.simulate;

import org.unmask.inference.Model;

/** How data are simulated from one kind of model. */
public interface Simulation<M extends Model> {}
