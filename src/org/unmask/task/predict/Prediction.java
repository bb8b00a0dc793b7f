package org.unmask.task.predict;

/**
 * What lies ahead of one unit. For a system that is repaired, its life is the time to its next failure.
 *
 * @param probability of a failure within the horizon
 * @param lower NaN, like the upper limit, if the model has no draws
 * @param median of the remaining life; infinite, like the mean, if it has none
 * @param likeliestCause null if the model names none
 */
record Prediction(double probability, double lower, double upper, double median, double mean, String likeliestCause) {
    Object[] cells() {
        return new Object[] {probability, lower, upper, median, mean, likeliestCause};
    }
}
