package org.unmask.life;

import java.util.Arrays;
import java.util.List;
import org.unmask.numerics.Bounds;

/** A family of lifetimes. {@link Families} lists them. */
public final class Family {
    private final String id;
    private final String title;
    private final Definition definition;

    Family(String id, String title, Definition definition) {
        this.id = id;
        this.title = title;
        this.definition = definition;
    }

    @Override
    public String toString() {
        return id;
    }

    /** The name in options, tables and model files. */
    public String id() {
        return id;
    }

    /** The name as it stands in a sentence. */
    public String title() {
        return title;
    }

    public List<Parameter> parameters() {
        return definition.parameters();
    }

    public int dimension() {
        return parameters().size();
    }

    /** The coordinates worth searching when time is rescaled so that the data lie near 1. */
    public Bounds bounds() {
        return definition.bounds();
    }

    /** The member with these parameters. Throws {@link IllegalArgumentException}, worded for the user. */
    public Lifetime of(double... values) {
        if (values.length != dimension()) {
            List<String> names = parameters().stream().map(Parameter::name).toList();
            throw new IllegalArgumentException("%s takes %s, but %d values were given."
                    .formatted(id(), String.join(" and ", names), values.length));
        }
        for (int i = 0; i < values.length; i++) {
            Parameter parameter = parameters().get(i);
            if (!parameter.domain().contains(values[i])) {
                throw new IllegalArgumentException("The %s %s must be %s, not %s."
                        .formatted(id(), parameter.name(), parameter.domain().description(), values[i]));
            }
        }
        return definition.fromParameters().apply(values);
    }

    /** The member whose coordinates start at the offset. */
    public Lifetime at(double[] coordinates, int offset) {
        return definition.fromCoordinates().apply(Arrays.copyOfRange(coordinates, offset, offset + dimension()));
    }

    /** A starting value: the member that ages roughly like a Weibull of this shape and reaches the given H(age). */
    public Lifetime guess(double weibullShape, double age, double cumulativeHazard) {
        Lifetime life = definition.likeWeibull().apply(weibullShape);
        return life.rescaled(age / life.ageAt(cumulativeHazard));
    }
}
