/**
 * The bathtub and power-law intensities of repaired systems: their likelihoods, the search for change points, and
 * limits that allow for that search. Reading tables and wording results belong to the parent package.
 */
package org.unmask.model.bathtub.estimation;
