package org.unmask.model.equivalent;

import org.unmask.kind.storage.ModelFormat;
import org.unmask.system.ComponentModel;

/** How its models are stored. */
final class EquivalentFormat implements ModelFormat<ComponentModel> {}
