/** Warranty Data: turns units and claims, or a Nevada chart, into the history table and the life table. */
package org.unmask.task.warranty;
