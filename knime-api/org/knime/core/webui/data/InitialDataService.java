package org.knime.core.webui.data;

/** Data for a page as it opens. */
public final class InitialDataService<D> {}
