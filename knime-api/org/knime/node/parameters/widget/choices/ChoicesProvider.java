package org.knime.node.parameters.widget.choices;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Shows a field as a drop-down list. */
@Retention(RetentionPolicy.RUNTIME)
public @interface ChoicesProvider {
    Class<? extends StringChoicesProvider> value();
}
