/** Priors, and Markov chains that draw from the posterior of any likelihood that has a parameter map. */
package org.unmask.inference.bayes;
