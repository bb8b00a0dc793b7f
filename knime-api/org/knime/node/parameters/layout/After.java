package org.knime.node.parameters.layout;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Orders sections. */
@Retention(RetentionPolicy.RUNTIME)
public @interface After {
    Class<?> value();
}
