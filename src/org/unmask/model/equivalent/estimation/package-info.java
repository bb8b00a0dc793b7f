/**
 * Estimates the rates of exponential components from series, parallel and k-out-of-n systems, by Tan's equivalent
 * failures and times. Reading tables and wording results belong to the parent package.
 */
package org.unmask.model.equivalent.estimation;
