package org.unmask.kind.storage;

import org.unmask.inference.Model;

/** How one kind of model is stored. */
public interface ModelFormat<M extends Model> {}
