package org.unmask.model.srp;

import java.util.List;
import org.unmask.data.history.History;
import org.unmask.inference.Estimate;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** The tables of SRP Fit. */
public final class SrpTables {
    /** The system's expected age at the k-th failure in one socket. */
    public static final TableSpec RENEWALS =
            TableSpec.grouped("renewals").integer("failure").number("expected_time", "std_error", "lower", "upper");

    private static final String REPEAT = "repeat failure";

    private SrpTables() {}

    /** A socket's k-th failure comes after k independent lives. */
    static Rows renewals(Estimate mttf, int count) {
        return sink -> {
            for (int failure = 1; failure <= count; failure++) {
                Estimate age = mttf.times(failure);
                sink.add(failure, age.value(), age.stdError(), age.lower(), age.upper());
            }
        };
    }

    /** One row for each age at which a system had failures. Tied failures cannot be told apart, so they share a row. */
    static Rows attribution(List<History> systems, List<double[]> repeatProbabilities, int[] order) {
        return sink -> {
            for (int index : order) {
                History system = systems.get(index);
                double[] ages = system.failures();
                int first = 0;
                double repeats = 0;
                for (int k = 0; k < ages.length; k++) {
                    repeats += repeatProbabilities.get(index)[k];
                    if (k == ages.length - 1 || ages[k + 1] > ages[k]) {
                        int tied = k + 1 - first;
                        sink.add(system.system(), ages[k], tied, REPEAT, repeats / tied);
                        first = k + 1;
                        repeats = 0;
                    }
                }
            }
        };
    }
}
