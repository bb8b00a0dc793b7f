/** The exact and the sampled likelihood of failures in unrecorded sockets, and the search for its maximum. */
package org.unmask.model.srp.estimation;
