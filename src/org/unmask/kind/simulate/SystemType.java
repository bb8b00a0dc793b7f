package org.unmask.kind.simulate;

import org.unmask.system.ComponentModel;
import org.unmask.system.Structure;

/**
 * One way in which systems are built from the components.
 *
 * @param name what a chart calls it
 */
public record SystemType(String name, Structure structure, ComponentModel model) {}
