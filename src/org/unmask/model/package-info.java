/** The registry of the models. Each has a folder below, which holds all that is particular to it. */
package org.unmask.model;
