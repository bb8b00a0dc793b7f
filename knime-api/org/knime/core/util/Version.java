package org.knime.core.util;

/** A version of KNIME. */
public final class Version {}
