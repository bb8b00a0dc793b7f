/** The likelihood of series systems with masked causes, and the search for its maximum. Nothing here words a result. */
package org.unmask.model.masked.estimation;
