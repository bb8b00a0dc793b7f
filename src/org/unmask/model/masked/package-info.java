/**
 * Masked Series Fit: how long each component lasts, when a failure is only narrowed to a set of suspects. The package
 * {@code estimation} finds the maximum; {@code MaskedFit} offers it to the tasks, and has it tabulated and worded.
 */
package org.unmask.model.masked;
