package org.unmask.numerics;

/** A smooth function to maximise over a box. It must be safe to call from several threads. */
public interface Objective {
    Bounds bounds();

    /** The value with its derivatives. A point where any of them is not finite is treated as forbidden. */
    Expansion expand(double[] point);

    /** The same function over a smaller box. */
    default Objective within(Bounds box) {
        Objective whole = this;
        return new Objective() {
            @Override
            public Bounds bounds() {
                return box;
            }

            @Override
            public Expansion expand(double[] point) {
                return whole.expand(point);
            }
        };
    }

    /** The value alone; override this when it is cheaper. */
    default double value(double[] point) {
        return expand(point).value();
    }

    /** The gradient alone; override this when it is cheaper. */
    default double[] gradient(double[] point) {
        return expand(point).gradient();
    }
}
