/**
 * Seeded studies that measure the rates in docs/calibration.md. Each is a main class that takes
 * {@code [data sets] [first seed]} and prints a Markdown table.
 */
package org.unmask.calibration;
