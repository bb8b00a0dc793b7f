/**
 * Threads, progress, cancellation and seeds. Results never depend on the number of threads, since each task gets
 * its own stream of random numbers.
 */
package org.unmask.execution;
