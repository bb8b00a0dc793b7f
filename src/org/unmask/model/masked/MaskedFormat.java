package org.unmask.model.masked;

import org.unmask.kind.storage.ComponentFormat;

/** Stores a system of components. In format 1, such a system is of this kind unless it was fitted by EM. */
final class MaskedFormat extends ComponentFormat {
    @Override
    public boolean usedMethodInFormat1(String method) {
        return !method.equals("em");
    }
}
