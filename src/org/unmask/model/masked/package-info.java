/** Masked Series Fit: how long each component lasts, when a failure is only narrowed to a set of suspects. */
package org.unmask.model.masked;
