/** What all nodes share: running an analysis, ports, tables, messages and the view. */
package org.unmask.knime.base;
