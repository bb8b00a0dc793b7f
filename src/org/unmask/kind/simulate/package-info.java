/** What a model supplies to the Simulator, and shared parts to build that from: formulas, windows and generators. */
package org.unmask.kind.simulate;
