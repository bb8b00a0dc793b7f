package org.unmask.kind.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.unmask.inference.Criterion;
import org.unmask.inference.Fit;

/**
 * How one model fits one group.
 *
 * @param mcError the Monte Carlo standard error of the log-likelihood; 0 when it is exact
 * @param lpml NaN unless the fit is Bayesian
 */
public record Summary(
        String model,
        String method,
        long systems,
        long failures,
        int parameters,
        double logLikelihood,
        double mcError,
        double lpml,
        boolean converged,
        int iterations) {

    /** Of an exact maximum, with one parameter for each coordinate. */
    public static Summary of(String model, String method, long systems, long failures, Fit<?> fit) {
        double logLikelihood = fit.logLikelihood();
        boolean converged = fit.maximum().converged();
        int steps = fit.maximum().iterations();
        return new Summary(
                model, method, systems, failures, fit.dimension(), logLikelihood, 0, Double.NaN, converged, steps);
    }

    public Summary withError(double error) {
        return new Summary(
                model, method, systems, failures, parameters, logLikelihood, error, lpml, converged, iterations);
    }

    public double criterion(Criterion criterion) {
        return criterion.of(logLikelihood, parameters, systems);
    }

    public Summary withParameters(int count) {
        return new Summary(
                model, method, systems, failures, count, logLikelihood, mcError, lpml, converged, iterations);
    }

    /** The cells of {@link FitTables#SUMMARY} that follow the group. */
    public Object[] cells(String notes) {
        List<Object> cells = new ArrayList<>();
        Collections.addAll(cells, model, method, systems, failures, parameters, logLikelihood, mcError);
        for (Criterion each : Criterion.values()) {
            cells.add(criterion(each));
        }
        Collections.addAll(cells, lpml, converged, iterations, notes);
        return cells.toArray();
    }

    /** The same cells for a fit that could not be made. */
    public static Object[] cellsOfFailure(String model, String reason) {
        Object[] cells = new Object[FitTables.SUMMARY.columns().size() - 1];
        cells[0] = model;
        cells[cells.length - 3] = false;
        cells[cells.length - 1] = reason;
        return cells;
    }

    public Summary named(String name) {
        return new Summary(
                name, method, systems, failures, parameters, logLikelihood, mcError, lpml, converged, iterations);
    }
}
