package org.unmask.kind.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.unmask.life.Lifetime;
import org.unmask.message.EstimationException;
import org.unmask.system.ComponentModel;

/**
 * The whole life of one simulated system that is not repaired.
 *
 * @param componentAges when each component would fail, if the system's failure did not stop it
 * @param cause the place, among the model's components, of the one whose failure stops the system
 */
public record SimulatedSystem(ComponentModel model, double[] componentAges, int cause) {
    private static final int MOST_TRIES = 1_000_000;

    private static SimulatedSystem ofSurvivors(ComponentModel model, double survivedTo, RandomGenerator random) {
        double[] componentAges = new double[model.components().size()];
        for (int i = 0; i < componentAges.length; i++) {
            Lifetime life = model.components().get(i).life();
            double spent = survivedTo == 0 ? 0 : life.cumulativeHazard(survivedTo);
            double age = requireDefined(life.ageAt(spent + random.nextExponential()));
            componentAges[i] = Math.max(Math.nextUp(survivedTo), age);
        }
        return new SimulatedSystem(
                model, componentAges, failingAfter(componentAges, componentAges.length - model.required()));
    }

    /** A system that still worked at the age of entry. */
    public static SimulatedSystem draw(ComponentModel model, double entry, RandomGenerator random) {
        // All components of a working series system work. A redundant one may have lost some, so it is drawn from new.
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            SimulatedSystem life = ofSurvivors(model, model.isSeries() ? entry : 0, random);
            if (life.age() > entry) {
                return life;
            }
        }
        throw new EstimationException(
                "Hardly any system lives to " + ObservationWindow.ENTRY + ". Choose an earlier one.");
    }

    /** An age that was solved for is NaN where a family's formula is, and would pass for one that is never reached. */
    public static double requireDefined(double age) {
        if (Double.isNaN(age)) {
            throw new EstimationException(
                    "A distribution is not defined at some ages, so it cannot be simulated. Check its parameters.");
        }
        return age;
    }

    /** The component that fails after so many others. */
    private static int failingAfter(double[] componentAges, int others) {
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
