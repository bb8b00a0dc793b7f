/** What a model supplies to be stored in a model file, and the JSON parts that several models share. */
package org.unmask.kind.storage;
