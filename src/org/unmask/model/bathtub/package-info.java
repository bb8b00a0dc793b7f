/** Bathtub EM: when the early failures of repaired systems end, and when wear-out begins. */
package org.unmask.model.bathtub;
