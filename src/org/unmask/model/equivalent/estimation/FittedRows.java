package org.unmask.model.equivalent.estimation;

import java.util.function.IntFunction;
import org.unmask.data.life.LifeData;
import org.unmask.execution.Execution;
import org.unmask.model.equivalent.estimation.Equivalents.Detail;

/** What a fit says of the single rows of one design. */
public final class FittedRows {
    private final DesignLikelihood records;
    private final IntFunction<double[]> rates;

    /** @param rates those of the members in a row */
    FittedRows(SystemDesign design, IntFunction<double[]> rates) {
        this.records = DesignLikelihood.empty(design);
        this.rates = rates;
    }

    public SystemDesign design() {
        return records.design();
    }

    /** For a row with a failure, the probability that each member was the one to stop the system. */
    public double[] causes(int row) {
        return records.causes(row, rates.apply(row));
    }

    /** Those of one system of a row, for all components. */
    public Equivalents equivalents(int row) {
        var sum = new Equivalents(design().data().components().size(), Detail.EQUIVALENTS);
        records.over(new int[] {row}, any -> 1).addCompleteTo(sum, rates.apply(row), Execution.SERIAL);
        return sum;
    }

    /** Adds, to an entry for each component, how many of the design's systems it is expected to have stopped. */
    public void addStopsTo(double[] stops) {
        LifeData data = design().data();
        for (int row = 0; row < data.size(); row++) {
            double[] causes = data.status(row).isFailure() ? causes(row) : new double[0];
            for (int j = 0; j < causes.length; j++) {
                stops[design().members()[j]] += data.count(row) * causes[j];
            }
        }
    }
}
