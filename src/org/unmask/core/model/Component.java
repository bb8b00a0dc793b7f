package org.unmask.core.model;

import org.unmask.core.lifetime.Lifetime;

/** A named part of a system. */
public record Component(String name, Lifetime life) {}
