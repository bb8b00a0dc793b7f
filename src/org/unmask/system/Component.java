package org.unmask.system;

import org.unmask.life.Lifetime;

/** A named part of a system. */
public record Component(String name, Lifetime life) {}
