package org.unmask.life;

/**
 * A value with its first and second derivatives in a lifetime's two coordinates, a and b. One-parameter families leave
 * the entries for b at zero. Hot loops reuse a jet, so it is mutable.
 */
public final class Jet {
    public double value;
    public double a;
    public double b;
    public double aa;
    public double ab;
    public double bb;

    public void set(double newValue, double newA, double newB, double newAa, double newAb, double newBb) {
        value = newValue;
        a = newA;
        b = newB;
        aa = newAa;
        ab = newAb;
        bb = newBb;
    }

    public void clear() {
        set(0, 0, 0, 0, 0, 0);
    }

    /** Adds a multiple of another jet to this one. */
    public void add(double weight, Jet other) {
        value += weight * other.value;
        a += weight * other.a;
        b += weight * other.b;
        aa += weight * other.aa;
        ab += weight * other.ab;
        bb += weight * other.bb;
    }
}
