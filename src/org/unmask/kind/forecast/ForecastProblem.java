package org.unmask.kind.forecast;

import java.util.List;
import org.unmask.inference.Model;

/**
 * The fleet whose failures are to be forecast, and the fitted model to do it with.
 *
 * @param draws at least one
 */
public record ForecastProblem<M extends Model>(
        M estimate, List<M> draws, List<Cohort<M>> fleet, Horizon horizon, long seed) {}
