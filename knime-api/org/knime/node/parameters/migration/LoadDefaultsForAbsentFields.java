package org.knime.node.parameters.migration;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Lets older settings load without the newer keys. */
@Retention(RetentionPolicy.RUNTIME)
public @interface LoadDefaultsForAbsentFields {}
