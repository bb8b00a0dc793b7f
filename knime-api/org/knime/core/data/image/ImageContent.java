package org.knime.core.data.image;

/** A picture. */
public interface ImageContent {}
