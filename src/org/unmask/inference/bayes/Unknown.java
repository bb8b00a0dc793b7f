package org.unmask.inference.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.unmask.inference.Likelihood;
import org.unmask.inference.Model;
import org.unmask.life.Parameter;
import org.unmask.life.Parameter.Domain;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;

/**
 * The parameter that one coordinate x of a likelihood stands for. The parameter, or its logarithm if it must be
 * positive, is {@code intercept + slope x}.
 *
 * @param component empty if the model has no components, or if several share the parameter
 * @param place its first index in {@link Model#parameters()}
 */
public record Unknown(String component, Parameter parameter, int place, double intercept, double slope) {
    /** One for each coordinate, found by moving each in turn and seeing which of the model's parameters follows. */
    public static List<Unknown> of(Likelihood<? extends Model> likelihood) {
        double[] origin = new double[likelihood.bounds().dimension()];
        Model atOrigin = likelihood.model(origin);
        double[] before = atOrigin.parameters();
        List<String> owners = new ArrayList<>();
        List<Parameter> parameters = new ArrayList<>();
        for (Component component : components(atOrigin)) {
            for (Parameter parameter : component.life().family().parameters()) {
                owners.add(component.name());
                parameters.add(parameter);
            }
        }
        List<Unknown> unknowns = new ArrayList<>();
        for (int coordinate = 0; coordinate < origin.length; coordinate++) {
            double[] moved = origin.clone();
            moved[coordinate] = 1;
            double[] after = likelihood.model(moved).parameters();
            int[] changed = IntStream.range(0, after.length)
                    .filter(i -> after[i] != before[i])
                    .toArray();
            if (Arrays.stream(changed).mapToObj(parameters::get).distinct().count() != 1) {
                throw new IllegalArgumentException("Coordinate " + coordinate + " does not stand for one parameter");
            }
            int first = changed[0];
            Parameter parameter = parameters.get(first);
            double intercept = linearised(parameter, before[first]);
            double slope = linearised(parameter, after[first]) - intercept;
            String owner = changed.length > 1 ? "" : owners.get(first);
            unknowns.add(new Unknown(owner, parameter, first, intercept, slope));
        }
        return unknowns;
    }

    /** The lifetimes that make up a model; that of a renewal model has an empty name. */
    public static List<Component> components(Model model) {
        return model instanceof RenewalModel renewal
                ? List.of(new Component("", renewal.life()))
                : ((ComponentModel) model).components();
    }

    private static double linearised(Parameter parameter, double value) {
        return parameter.domain() == Domain.POSITIVE ? Math.log(value) : value;
    }

    boolean isLogarithmic() {
        return parameter.domain() == Domain.POSITIVE;
    }

    /** The least value that both the parameter's domain and the prior allow. */
    public double lower(Prior prior) {
        return parameter.domain() == Domain.REAL ? prior.lower() : Math.max(0, prior.lower());
    }

    /** The parameter's value at a point's coordinate. */
    public double value(double coordinate) {
        double linear = intercept + slope * coordinate;
        return isLogarithmic() ? Math.exp(linear) : linear;
    }

    double coordinate(double value) {
        return (linearised(parameter, value) - intercept) / slope;
    }
}
