/** The Simulator: data sets drawn from a described or a fitted model of any kind. */
package org.unmask.task.simulate;
