package org.knime.node.parameters.updates;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Gives a field its name for others to depend on. */
@Retention(RetentionPolicy.RUNTIME)
public @interface ValueReference {
    Class<? extends ParameterReference<?>> value();
}
