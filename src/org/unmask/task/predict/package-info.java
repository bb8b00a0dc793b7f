/** Reliability Predictor: each unit's risk and remaining life under a fitted model, appended to its row. */
package org.unmask.task.predict;
