/** Sarhan's exact posterior moments for two components with linear failure rates. */
package org.unmask.model.masked.sarhan;
