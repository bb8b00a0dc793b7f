/** The renewals to come in a fleet of systems of sockets, given what is known of the parts that they hold today. */
package org.unmask.model.srp.forecast;
