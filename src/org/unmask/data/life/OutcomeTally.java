package org.unmask.data.life;

import java.util.Locale;
import org.unmask.message.Text;

/** What the rows of a life table have come to. */
final class OutcomeTally {
    private static final int FEWEST_TIED = 3;

    private long failures;
    private long foundDead;
    private long survivors;
    private double oldestSurvivor;
    private double lastFailure;
    private long atLastFailure;

    void clear() {
        failures = 0;
        foundDead = 0;
        survivors = 0;
        oldestSurvivor = 0;
        lastFailure = 0;
        atLastFailure = 0;
    }

    void add(LifeStatus status, double age, long count) {
        if (!status.isFailure()) {
            survivors += count;
            oldestSurvivor = count > 0 ? Math.max(oldestSurvivor, age) : oldestSurvivor;
            return;
        }
        failures += count;
        foundDead += status == LifeStatus.FAILED_BEFORE ? count : 0;
        if (age >= lastFailure && count > 0) {
            atLastFailure = age > lastFailure ? count : atLastFailure + count;
            lastFailure = age;
        }
    }

    /** As in "7 failures and 28 survivors". */
    String content() {
        String inspected =
                foundDead == 0 ? "" : String.format(Locale.ROOT, " (%,d found dead at an inspection)", foundDead);
        return Text.count(failures, "failure") + inspected + " and " + Text.count(survivors, "survivor");
    }

    /** Whether half of the failures or more share one age that no survivor reached, as a test's survivors would. */
    boolean looksReversed() {
        return survivors > 0
                && foundDead == 0
                && lastFailure > oldestSurvivor
                && atLastFailure >= Math.max(FEWEST_TIED, failures / 2.0);
    }
}
