/** What every task offers the front ends: an analysis and its result. Each task is written once, for any model. */
package org.unmask.task;
