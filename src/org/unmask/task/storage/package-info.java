/** Writes and reads the model file, for any kind of model. docs/model-file.md describes the format. */
package org.unmask.task.storage;
