/** Shows a result to people: as charts, as one self-contained HTML page, and as rounded tables. */
package org.unmask.report;
