package org.knime.node.parameters.layout;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Makes a type stand for a section of the dialog. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Section {
    String title() default "";
}
