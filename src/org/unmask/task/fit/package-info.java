/** Fitting any kind of model to each group of a table, with Wald, profile, bootstrap or Bayesian limits. */
package org.unmask.task.fit;
