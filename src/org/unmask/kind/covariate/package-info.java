/**
 * Covariates, for any kind of model: their settings, the design matrix of a group, the likelihood in which they stretch
 * time, and the tests, words and figures that follow a fit.
 */
package org.unmask.kind.covariate;
