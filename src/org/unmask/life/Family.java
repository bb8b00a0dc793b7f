package org.unmask.life;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.unmask.message.Text;
import org.unmask.numerics.Bounds;

/**
 * A family of lifetimes. {@link Families} lists them. A new one is easiest written as a {@link FormulaFamily}; one that
 * needs speed extends this class and supplies its own {@link Lifetime}.
 */
public abstract class Family {
    /** A simpler family that lies within another. */
    public record SpecialCase(Family family, Place place) {
        /** Where it lies, which decides the distribution of a likelihood ratio. */
        public enum Place {
            INTERIOR,
            BOUND,
            /** On a bound at which the score has no variance, so that no chi-squared distribution need hold. */
            IRREGULAR,
            /** Where further parameters have no meaning, so that a search over them finds patterns in noise. */
            UNIDENTIFIED
        }

        public SpecialCase(Family family, boolean isOnBound) {
            this(family, isOnBound ? Place.BOUND : Place.INTERIOR);
        }

        public boolean isOnBound() {
            return place != Place.INTERIOR;
        }
    }

    private final String id;
    private final String title;
    private final List<Parameter> parameters;
    private final List<Parameter> coordinates;
    private final int dimension;
    private final Bounds bounds;

    /** At least one parameter must depend on the time unit, and no two may have the same name. */
    protected Family(String id, String title, Parameter... parameters) {
        this.id = id;
        this.title = title;
        this.parameters = List.of(parameters);
        this.coordinates = this.parameters.stream()
                .sorted(Comparator.comparing(Parameter::role))
                .toList();
        this.dimension = parameters.length;
        this.bounds = Bounds.join(coordinates.stream().map(Parameter::bounds).toList());
        if (this.parameters.stream().allMatch(parameter -> parameter.role().timePower() == 0)) {
            throw new IllegalArgumentException("The family " + id + " has neither a scale nor a rate.");
        }
    }

    /** The member with these {@link #coordinates()}. It may keep the array. */
    protected abstract Lifetime fromCoordinates(double[] point);

    /** The member with these parameters, which lie in their domains. */
    protected Lifetime fromParameters(double[] values) {
        return fromCoordinates(coordinates.stream()
                .mapToDouble(parameter -> parameter.coordinate(values[parameters.indexOf(parameter)]))
                .toArray());
    }

    /** A member, on any time scale, that ages roughly like a Weibull of the given shape. */
    protected Lifetime likeWeibull(double shape) {
        double[] point = coordinates.stream()
                .mapToDouble(parameter -> parameter.domain() == Parameter.Domain.NON_NEGATIVE ? 1 : 0)
                .toArray();
        point[0] += hasShape() ? Math.log(shape) : 0;
        return fromCoordinates(point);
    }

    /**
     * A member, on any time scale, whose variance is this multiple of its squared mean. Throws {@link
     * IllegalArgumentException}, worded for the user, if there is none.
     */
    protected Lifetime withRelativeVariance(double relativeVariance) {
        return MomentMatching.search(this, relativeVariance);
    }

    /** The parameter, if there is one, that exceeds 1 exactly when the hazard rises with age. */
    public Optional<Parameter> wearOutShape() {
        return Optional.empty();
    }

    /** The families that a likelihood ratio can test this one against. */
    public List<SpecialCase> specialCases() {
        return List.of();
    }

    /** Whether components may be given one shape, because a series of them is then again of this family. */
    public boolean allowsCommonShape() {
        return false;
    }

    /** This family, if it adds parameters to a simpler one and so needs a search with several starts and a guard. */
    public Optional<ExtendedFamily> extension() {
        return Optional.empty();
    }

    /** The name in options, tables and model files. */
    public final String id() {
        return id;
    }

    /** The name as it stands in a sentence. */
    public final String title() {
        return title;
    }

    public final List<Parameter> parameters() {
        return parameters;
    }

    public final List<String> parameterNames() {
        return parameters.stream().map(Parameter::name).toList();
    }

    /** The parameters in the order of their coordinates, which is that of their roles: shapes come first. */
    public final List<Parameter> coordinates() {
        return coordinates;
    }

    public final int dimension() {
        return dimension;
    }

    /** Whether the first coordinate is the logarithm of a shape, which lets failures crowd into one age. */
    public final boolean hasShape() {
        return coordinates.get(0).role().isShape() && coordinates.get(0).hasLogCoordinate();
    }

    /** Whether the hazard at age 0 is finite, and can be positive whatever the shape. */
    public final boolean allowsFailureAtZero() {
        return Double.isFinite(likeWeibull(2).logHazard(0));
    }

    /** The coordinates worth searching when time is rescaled so that the data lie near 1. */
    public Bounds bounds() {
        return bounds;
    }

    /** The member with these parameters. Throws {@link IllegalArgumentException}, worded for the user. */
    public final Lifetime of(double... values) {
        if (values.length != dimension()) {
            throw new IllegalArgumentException(
                    "%s takes %s, but %d values were given.".formatted(id, Text.list(parameterNames()), values.length));
        }
        for (int i = 0; i < values.length; i++) {
            Parameter parameter = parameters.get(i);
            if (!parameter.domain().contains(values[i])) {
                throw new IllegalArgumentException("The %s %s must be %s, not %s."
                        .formatted(id, parameter.name(), parameter.domain().description(), values[i]));
            }
        }
        return fromParameters(values);
    }

    /** The member whose coordinates start at the offset. */
    public final Lifetime at(double[] point, int offset) {
        return fromCoordinates(Arrays.copyOfRange(point, offset, offset + dimension()));
    }

    /** A starting value: the member that ages roughly like a Weibull of this shape and reaches the given H(age). */
    public final Lifetime guess(double weibullShape, double age, double cumulativeHazard) {
        Lifetime life = likeWeibull(weibullShape);
        return life.rescaled(age / life.ageAt(cumulativeHazard));
    }

    @Override
    public final String toString() {
        return id;
    }
}
