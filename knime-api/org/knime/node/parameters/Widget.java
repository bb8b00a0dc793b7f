package org.knime.node.parameters;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Shows a field in the dialog and the help. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Widget {
    String title();

    String description();

    boolean advanced() default false;
}
