package org.unmask.testing;

import java.util.List;
import org.unmask.inference.Regression;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Objective;

/** Data for a regression: for each row, a likelihood of its own and its covariates. */
public record RowLikelihoods(List<? extends Objective> rows, List<double[]> covariates) implements Regression.Data {
    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public double covariate(int row, int index) {
        return covariates.get(row)[index];
    }

    @Override
    public Expansion expand(int row, double[] slots) {
        return rows.get(row).expand(slots);
    }
}
