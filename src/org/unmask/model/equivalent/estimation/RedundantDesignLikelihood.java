package org.unmask.model.equivalent.estimation;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.execution.Execution;
import org.unmask.model.equivalent.estimation.Equivalents.Detail;

/**
 * Parallel and k-out-of-n systems. One that entered late is known to have worked then, but not with all its parts.
 *
 * @param count how often each of the rows counts
 * @param lateEntries how many systems entered at each age
 */
record RedundantDesignLikelihood(
        SystemDesign design,
        boolean[][] suspected,
        int[] rows,
        IntToDoubleFunction count,
        Map<Double, Double> lateEntries)
        implements DesignLikelihood {
    static RedundantDesignLikelihood empty(SystemDesign design) {
        return new RedundantDesignLikelihood(design, design.suspected(), new int[0], row -> 0, Map.of());
    }

    @Override
    public DesignLikelihood over(int[] some, IntToDoubleFunction counts) {
        LifeData data = design.data();
        // A survivor of age 0 says nothing.
        int[] counted = IntStream.of(some)
                .filter(row -> counts.applyAsDouble(row) > 0 && data.time(row) > 0)
                .toArray();
        Map<Double, Double> entries = new TreeMap<>();
        for (int row : counted) {
            if (data.entry(row) > 0) {
                entries.merge(data.entry(row), counts.applyAsDouble(row), Double::sum);
            }
        }
        return new RedundantDesignLikelihood(design, suspected, counted, counts, entries);
    }

    @Override
    public void addTo(Equivalents sum, double[] rates, Detail detail, Execution execution) {
        var terms = new RedundantRecordTerms(rates, design.required());
        addRows(sum, rates, detail, execution);
        lateEntries.forEach((entry, systems) -> {
            execution.checkCancelled();
            sum.add(terms.worksAt(entry, detail), -systems, design.members(), rates);
        });
    }

    /** Each late entry stands for (1 - R) / R further systems, which failed before they could be seen. */
    @Override
    public void addCompleteTo(Equivalents sum, double[] rates, Execution execution) {
        var terms = new RedundantRecordTerms(rates, design.required());
        addRows(sum, rates, Detail.EQUIVALENTS, execution);
        lateEntries.forEach((entry, systems) -> {
            execution.checkCancelled();
            Equivalents lost = terms.stopsBetween(0, entry, terms.anyCause(), Detail.EQUIVALENTS);
            double odds = Math.exp(lost.logLikelihood - terms.worksAt(entry, Detail.VALUE).logLikelihood);
            sum.add(lost, systems * odds, design.members(), rates);
        });
    }

    private void addRows(Equivalents sum, double[] rates, Detail detail, Execution execution) {
        var terms = new RedundantRecordTerms(rates, design.required(), design.known());
        for (int row : rows) {
            execution.checkCancelled();
            sum.add(term(row, terms, detail), count.applyAsDouble(row), design.members(), rates);
        }
    }

    private double lastWorking(int row) {
        return Math.max(design.data().lastOk(row), design.known().latestFailure());
    }

    private Equivalents term(int row, RedundantRecordTerms terms, Detail detail) {
        LifeData data = design.data();
        boolean[] candidates = suspected[data.candidateSet(row)];
        return switch (data.status(row)) {
            case SURVIVED -> terms.worksAt(data.time(row), detail);
            case FAILED -> terms.stopsAt(data.time(row), candidates, detail);
            case FAILED_BEFORE -> terms.stopsBetween(lastWorking(row), data.time(row), candidates, detail);
        };
    }

    @Override
    public double[] causes(int row, double[] rates) {
        LifeData data = design.data();
        var terms = new RedundantRecordTerms(rates, design.required(), design.known());
        boolean[] candidates = suspected[data.candidateSet(row)];
        return data.lastOk(row) < data.time(row)
                ? terms.integrate(lastWorking(row), data.time(row), candidates, Detail.EQUIVALENTS).cause
                : terms.stopsAt(data.time(row), candidates, Detail.EQUIVALENTS).cause;
    }
}
