package org.unmask.knime;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Marks tests that run in a real KNIME, and are reported as skipped where there is none. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfEnvironmentVariable(named = "KNIME_HOME", matches = ".+", disabledReason = "KNIME_HOME is not set")
@interface NeedsKnime {}
