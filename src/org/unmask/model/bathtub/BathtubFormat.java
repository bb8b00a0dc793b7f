package org.unmask.model.bathtub;

import org.unmask.kind.storage.ModelFormat;
import org.unmask.model.bathtub.estimation.IntensityModel;

/** How its models are stored. */
final class BathtubFormat implements ModelFormat<IntensityModel> {}
