/**
 * Numerical tools that know nothing of reliability: the optimiser, roots, quadrature, special functions and
 * random draws.
 */
package org.unmask.numerics;
