/** Claims Forecast: from a warranty database to the claims to come, their cost, the reserve and the bad lots. */
package org.unmask.task.claims;
