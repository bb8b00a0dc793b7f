/** Groups of dialog fields, and their drop-down lists. A field's name is its key in saved workflows. */
package org.unmask.knime.dialog;
