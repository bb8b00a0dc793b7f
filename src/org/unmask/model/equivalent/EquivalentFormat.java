package org.unmask.model.equivalent;

import org.unmask.kind.storage.ComponentFormat;

/** Stores a system of components. In format 1, such a system is of this kind if it was fitted by EM. */
final class EquivalentFormat extends ComponentFormat {
    @Override
    public boolean usedMethodInFormat1(String method) {
        return method.equals("em");
    }
}
