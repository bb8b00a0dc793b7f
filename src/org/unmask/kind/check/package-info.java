/**
 * The check that every fit runs on itself, for life tables and for histories. It compares counts with what the model
 * expects and simulates nothing; Model Selector has the finer, simulated check.
 */
package org.unmask.kind.check;
