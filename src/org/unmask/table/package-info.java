/** Streamed tables: their rows and columns, which column plays which role, and their division into groups. */
package org.unmask.table;
