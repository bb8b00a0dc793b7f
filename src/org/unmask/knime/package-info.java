/** The nodes. A factory's name is its node's id in saved workflows, and its parameters class is its dialog. */
package org.unmask.knime;
