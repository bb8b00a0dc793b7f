package org.unmask.model.srp;

import org.unmask.kind.storage.ModelFormat;
import org.unmask.model.srp.estimation.RenewalModel;

/** How its models are stored. */
final class SrpFormat implements ModelFormat<RenewalModel> {}
