/** What a model supplies to a simulation study. */
package org.unmask.kind.study;
