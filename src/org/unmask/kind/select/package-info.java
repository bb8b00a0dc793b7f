/** What a model supplies to Model Selector, and the shared ways to replicate data and measure their misfit. */
package org.unmask.kind.select;
