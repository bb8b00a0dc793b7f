/** Equivalent-Failure EM: each component's failure rate, from a mix of series and redundant systems. */
package org.unmask.model.equivalent;
