/**
 * Estimates and their uncertainty for any likelihood: Wald, profile and bootstrap limits, EM, information criteria
 * and Monte Carlo tests. It knows no model.
 */
package org.unmask.inference;
