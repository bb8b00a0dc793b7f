/** Telling from their names and cells together what the columns of a life table or a history table are. */
package org.unmask.data.columns;
