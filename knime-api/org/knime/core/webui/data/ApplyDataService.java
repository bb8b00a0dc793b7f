package org.knime.core.webui.data;

/** Takes a page's changes. */
public final class ApplyDataService<D> {}
