package org.unmask.model.bathtub.estimation;

/** What a repair does to a system's virtual age, which is the age at which its intensity is taken. */
public enum RepairEffect {
    /** It leaves the system as old as it was. */
    MINIMAL,
    /** It takes away a share of the age gained since the repair before. */
    KIJIMA1,
    /** It takes away a share of all the age. */
    KIJIMA2
}
