/** Simulation studies, which fit many simulated data sets and compare the estimates with the truth. */
package org.unmask.task.study;
