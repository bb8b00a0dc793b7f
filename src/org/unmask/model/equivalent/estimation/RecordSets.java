package org.unmask.model.equivalent.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.unmask.kind.covariate.DesignMatrix;

/**
 * The records of mixed systems, gathered into sets that have one design and the same covariates, and so the same rates.
 * Rows are numbered through one design after another.
 *
 * @param covariates with a row for each of those, or empty
 */
record RecordSets(MixedSystems systems, DesignMatrix covariates, List<AlikeRecords> all) {
    /** One set, and one of its rows. */
    record AlikeRecords(DesignLikelihood likelihood, int row) {}

    static RecordSets of(MixedSystems systems, DesignMatrix covariates) {
        return of(systems, covariates, counts(systems));
    }

    /** How many systems each row stands for. */
    static double[] counts(MixedSystems systems) {
        return systems.designs().stream()
                .flatMapToDouble(design -> Arrays.stream(design.data().counts()))
                .toArray();
    }

    /** With other counts of the rows. */
    static RecordSets of(MixedSystems systems, DesignMatrix covariates, double[] counts) {
        List<AlikeRecords> all = new ArrayList<>();
        int passed = 0;
        for (SystemDesign design : systems.designs()) {
            int first = passed;
            int size = design.data().size();
            DesignLikelihood none = DesignLikelihood.empty(design);
            List<int[]> sets = covariates.isEmpty()
                    ? List.of(IntStream.range(0, size).toArray())
                    : covariates
                            .ofRows(IntStream.range(first, first + size).toArray())
                            .alikeRows();
            for (int[] rows : sets) {
                all.add(new AlikeRecords(
                        none.over(rows, row -> counts[first + row]), first + (size == 0 ? 0 : rows[0])));
            }
            passed += size;
        }
        return new RecordSets(systems, covariates, all);
    }

    /** The sets whose rows pass a test that looks at their covariates alone. */
    RecordSets only(IntPredicate kept) {
        return new RecordSets(
                systems,
                covariates,
                all.stream().filter(set -> kept.test(set.row)).toList());
    }
}
