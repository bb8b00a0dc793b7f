package org.knime.node.parameters.widget.text;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Shows a text field with several lines. */
@Retention(RetentionPolicy.RUNTIME)
public @interface TextAreaWidget {}
