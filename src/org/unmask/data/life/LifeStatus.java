package org.unmask.data.life;

/** What is known of a system that is not repaired, at the age of its record. */
public enum LifeStatus {
    /** It failed at that age. */
    FAILED,
    /** It was found dead at that age. */
    FAILED_BEFORE,
    /** It still worked. */
    SURVIVED;

    public boolean isFailure() {
        return this != SURVIVED;
    }
}
