/** Histories of systems that are repaired, and how they are read from a history table. */
package org.unmask.data.history;
