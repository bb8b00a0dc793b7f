/** What a model supplies to be fitted, and the settings, tables and curves that all fits share. */
package org.unmask.kind.fit;
