package org.unmask.model.masked;

import org.unmask.kind.storage.ModelFormat;
import org.unmask.system.ComponentModel;

/** How its models are stored. */
final class MaskedFormat implements ModelFormat<ComponentModel> {}
