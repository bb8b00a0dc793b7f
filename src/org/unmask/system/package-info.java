/**
 * How components make a system: series, parallel and k-out-of-n structures, and the system's life, reliability and
 * causes of failure from those of its components. It knows no model.
 */
package org.unmask.system;
