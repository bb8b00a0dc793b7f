/** SRP Fit: how long a part lasts, when each system holds several and nobody noted which was replaced. */
package org.unmask.model.srp;
