package org.unmask.model.equivalent.estimation;

import java.util.Map;
import java.util.TreeMap;
import org.unmask.data.life.LifeData;
import org.unmask.execution.Execution;
import org.unmask.model.equivalent.estimation.Equivalents.Detail;

/**
 * Parallel and k-out-of-n systems. One that entered late is known to have worked then, but not with all its parts.
 *
 * @param lateEntries how many systems entered at each age
 */
record RedundantDesignLikelihood(SystemDesign design, boolean[][] suspected, Map<Double, Long> lateEntries)
        implements DesignLikelihood {
    static RedundantDesignLikelihood of(SystemDesign design) {
        LifeData data = design.data();
        Map<Double, Long> lateEntries = new TreeMap<>();
        for (int row = 0; row < data.size(); row++) {
            if (data.entry(row) > 0) {
                lateEntries.merge(data.entry(row), data.count(row), Long::sum);
            }
        }
        return new RedundantDesignLikelihood(design, design.suspected(), lateEntries);
    }

    @Override
    public void addTo(Equivalents sum, double[] rates, Detail detail, Execution execution) {
        var terms = new RedundantRecordTerms(rates, design.required());
        addRows(sum, terms, detail, execution);
        lateEntries.forEach((entry, count) -> {
            execution.checkCancelled();
            sum.add(terms.worksAt(entry, detail), -count, design.members(), rates);
        });
    }

    /** Each late entry stands for (1 - R) / R further systems, which failed before they could be seen. */
    @Override
    public void addCompleteTo(Equivalents sum, double[] rates, Execution execution) {
        var terms = new RedundantRecordTerms(rates, design.required());
        addRows(sum, terms, Detail.EQUIVALENTS, execution);
        lateEntries.forEach((entry, count) -> {
            execution.checkCancelled();
            Equivalents lost = terms.stopsBetween(0, entry, terms.anyCause(), Detail.EQUIVALENTS);
            double odds = Math.exp(lost.logLikelihood - terms.worksAt(entry, Detail.VALUE).logLikelihood);
            sum.add(lost, count * odds, design.members(), rates);
        });
    }

    private void addRows(Equivalents sum, RedundantRecordTerms terms, Detail detail, Execution execution) {
        LifeData data = design.data();
        for (int row = 0; row < data.size(); row++) {
            execution.checkCancelled();
            // A survivor of age 0 says nothing.
            if (data.time(row) > 0) {
                sum.add(term(row, terms, detail), data.count(row), design.members(), terms.rates());
            }
        }
    }

    private Equivalents term(int row, RedundantRecordTerms terms, Detail detail) {
        LifeData data = design.data();
        boolean[] candidates = suspected[data.candidateSet(row)];
        return switch (data.status(row)) {
            case SURVIVED -> terms.worksAt(data.time(row), detail);
            case FAILED -> terms.stopsAt(data.time(row), candidates, detail);
            case FAILED_BEFORE -> terms.stopsBetween(data.lastOk(row), data.time(row), candidates, detail);
        };
    }

    @Override
    public double[] causes(int row, double[] rates) {
        LifeData data = design.data();
        var terms = new RedundantRecordTerms(rates, design.required());
        boolean[] candidates = suspected[data.candidateSet(row)];
        return data.lastOk(row) < data.time(row)
                ? terms.integrate(data.lastOk(row), data.time(row), candidates, Detail.EQUIVALENTS).cause
                : terms.stopsAt(data.time(row), candidates, Detail.EQUIVALENTS).cause;
    }
}
