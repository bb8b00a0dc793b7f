package org.unmask.system;

import org.unmask.life.Jet;
import org.unmask.life.Lifetime;

/** Every component's log hazard and cumulative hazard at one age, with derivatives. It is mutable, for reuse. */
public final class Hazards {
    public final Jet[] logRate;
    public final Jet[] cumulative;
    double age;
    double logAge;

    /** The system's cumulative hazard. */
    public double total;

    /** All zero, until it is moved to an age. */
    public Hazards(Lifetime[] lives) {
        logRate = new Jet[lives.length];
        cumulative = new Jet[lives.length];
        for (int j = 0; j < lives.length; j++) {
            int dimension = lives[j].family().dimension();
            logRate[j] = new Jet(dimension);
            cumulative[j] = new Jet(dimension);
        }
    }

    public void moveTo(Lifetime[] lives, double newAge, double newLogAge) {
        age = newAge;
        logAge = newLogAge;
        total = 0;
        for (int j = 0; j < lives.length; j++) {
            lives[j].differentiate(age, logAge, logRate[j], cumulative[j]);
            total += cumulative[j].value;
        }
    }

    /** The logarithm of the candidates' summed hazard. Writes each one's share of it at its component's place. */
    public double logSum(int[] candidates, double[] shares) {
        int first = candidates[0];
        if (candidates.length == 1) {
            shares[first] = 1;
            return logRate[first].value;
        }
        for (int j : candidates) {
            first = logRate[j].value > logRate[first].value ? j : first;
        }
        double largest = logRate[first].value;
        double sum = 0;
        for (int j : candidates) {
            shares[j] = j == first ? 1 : Math.exp(logRate[j].value - largest);
            sum += shares[j];
        }
        for (int j : candidates) {
            shares[j] /= sum;
        }
        return largest == Double.NEGATIVE_INFINITY ? largest : largest + Math.log(sum);
    }
}
