package org.unmask.life;

import java.util.List;
import java.util.Optional;
import org.unmask.numerics.Bounds;

/**
 * A family that adds parameters to a simpler one, its <em>base</em>. Its likelihood may have several maxima, or rise
 * without end, so it says where a search should start and which ends count. With the added parameters held where {@link
 * #guess} puts them, a member is one of the base, and is called <em>reduced</em>.
 */
public abstract class ExtendedFamily extends Family {
    /** A population that explains only failures of one age narrows without end. No real one has such a shape. */
    static final double LARGEST_LOG_SHAPE = Math.log(1000);

    private final Family base;

    ExtendedFamily(String id, String title, Family base, List<Parameter> parameters) {
        super(id, title, parameters.toArray(Parameter[]::new));
        this.base = base;
    }

    public final Family base() {
        return base;
    }

    /** The reduced member that equals a member of the base. */
    abstract Lifetime reduced(Lifetime life);

    /** Whether the base does without one of this family's parameters. */
    public abstract boolean adds(Parameter parameter);

    /** Members from which to climb, given the reduced one that fits best. */
    public abstract List<Lifetime> starts(Lifetime reduced, FailureAges failures);

    /** A box in which a climb from this start should stay until it has come to rest once. */
    public Optional<Bounds> firstLeg(Lifetime start, FailureAges failures) {
        return Optional.empty();
    }

    /** The part of {@link #bounds()} in which the likelihood is bounded. */
    public Bounds guardedBounds(FailureAges failures) {
        return bounds();
    }

    /** Whether a local maximum is an estimate, rather than a point on the way to an infinite likelihood. */
    public boolean admits(Lifetime life, FailureAges failures) {
        return true;
    }

    /** A gain in log-likelihood that the search seldom finds in data of the base; 0 if it is that of any parameter. */
    public double chanceGain() {
        return 0;
    }

    /** Why no estimate is given when no maximum is admitted, as a clause. */
    public String lackOfMaximum() {
        return "no maximum of the likelihood was found";
    }

    @Override
    public final Optional<ExtendedFamily> extension() {
        return Optional.of(this);
    }

    @Override
    protected final Lifetime likeWeibull(double shape) {
        return reduced(base.likeWeibull(shape));
    }

    @Override
    protected final Lifetime withRelativeVariance(double relativeVariance) {
        throw new IllegalArgumentException(
                "A mean and a variance do not settle a %s life. Give its parameters instead.".formatted(title()));
    }
}
