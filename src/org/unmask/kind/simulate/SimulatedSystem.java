package org.unmask.kind.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.unmask.life.Lifetime;
import org.unmask.message.EstimationException;
import org.unmask.system.ComponentModel;

/** The whole life of one simulated system that is not repaired. */
public final class SimulatedSystem {
    private static final int MOST_TRIES = 1_000_000;

    private final ComponentModel model;
    private final double[] componentAges;
    private final int cause;

    private SimulatedSystem(ComponentModel model, double survivedTo, RandomGenerator random) {
        this.model = model;
        componentAges = new double[model.components().size()];
        for (int i = 0; i < componentAges.length; i++) {
            Lifetime life = model.components().get(i).life();
            double spent = survivedTo == 0 ? 0 : life.cumulativeHazard(survivedTo);
            double age = requireDefined(life.ageAt(spent + random.nextExponential()));
            componentAges[i] = Math.max(Math.nextUp(survivedTo), age);
        }
        cause = failingAfter(componentAges.length - model.required());
    }

    /** A system that still worked at the age of entry. */
    public static SimulatedSystem draw(ComponentModel model, double entry, RandomGenerator random) {
        // All components of a working series system work. A redundant one may have lost some, so it is drawn from new.
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            var life = new SimulatedSystem(model, model.isSeries() ? entry : 0, random);
            if (life.age() > entry) {
                return life;
            }
        }
        throw new EstimationException(
                "Hardly any system lives to " + ObservationWindow.ENTRY + ". Choose an earlier one.");
    }

    /** An age that was solved for is NaN where a family's formula is, and would pass for one that is never reached. */
    static double requireDefined(double age) {
        if (Double.isNaN(age)) {
            throw new EstimationException(
                    "A distribution is not defined at some ages, so it cannot be simulated. Check its parameters.");
        }
        return age;
    }

    /** The component that fails after so many others. */
    private int failingAfter(int others) {
        double[] ascending = componentAges.clone();
        Arrays.sort(ascending);
        int component = 0;
        while (Double.compare(componentAges[component], ascending[others]) != 0) {
            component++;
        }
        return component;
    }

    /** The age at which the system fails. */
    public double age() {
        return componentAges[cause];
    }

    /** The place, among the model's components, of the one whose failure stops the system. */
    public int cause() {
        return cause;
    }

    /** The components that have failed by an age. Once the system has stopped, no other fails. */
    public List<String> failedBy(double time) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < componentAges.length; i++) {
            if (componentAges[i] <= Math.min(time, age())) {
                names.add(model.components().get(i).name());
            }
        }
        return names;
    }

    /** A Bernoulli candidate set: the cause, and each other component with the masking probability. */
    public List<String> candidates(double masking, RandomGenerator random) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < componentAges.length; i++) {
            if (random.nextDouble() < masking || i == cause) {
                names.add(model.components().get(i).name());
            }
        }
        return names;
    }
}
