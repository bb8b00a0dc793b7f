package org.unmask.model.masked.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unmask.inference.ParameterMap;
import org.unmask.inference.covariate.Effects;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;

/**
 * Converts between a point of free coordinates and the model of a series system. The slots are those of each lifetime,
 * then those of the masking, and then each component's effects.
 *
 * @param unit the user's time that the coordinates count as 1
 * @param centre the multipliers of the effects at which the slots give the lives. Amid the failures, the lives hardly
 *     depend on the effects, which they do strongly at a use condition outside the data
 * @param own the slots before the effects
 */
record SeriesCoordinates(
        List<String> names,
        SeriesForm form,
        double unit,
        double[] centre,
        MaskingSlots masking,
        ParameterMap own,
        ParameterMap map) {

    /** Each coordinate stands for a parameter that is reported, as a posterior needs it. */
    SeriesCoordinates(List<String> names, SeriesForm form, double unit) {
        this(names, form, unit, new double[form.design().columns()], new MaskingSlots(names, form, true));
    }

    private SeriesCoordinates(List<String> names, SeriesForm form, double unit, double[] centre, MaskingSlots masking) {
        this(names, form, unit, centre, masking, ownSlots(names, form, unit, masking));
    }

    private SeriesCoordinates(
            List<String> names, SeriesForm form, double unit, double[] centre, MaskingSlots masking, ParameterMap own) {
        this(
                names,
                form,
                unit,
                centre,
                masking,
                own,
                form.fixed().applyTo(form.design().extend(own)));
    }

    /**
     * Coordinates that suit a search for the maximum. A fixed scale holds at the use condition, and keeps them there.
     */
    static SeriesCoordinates forSearch(List<String> names, SeriesForm form, double unit, double[] centre) {
        boolean fixesAges = IntStream.range(0, names.size())
                .anyMatch(j -> form.families().get(j).parameters().stream()
                        .anyMatch(parameter -> parameter.role().timePower() != 0
                                && form.fixed().holds(names.get(j), parameter.name())));
        double[] at = fixesAges ? new double[centre.length] : centre;
        return new SeriesCoordinates(names, form, unit, at, new MaskingSlots(names, form, false));
    }

    private static ParameterMap ownSlots(List<String> names, SeriesForm form, double unit, MaskingSlots masking) {
        ParameterMap lives = ParameterMap.of(names, form.families(), unit).sharing(form.commonShapeSlots());
        return masking.isEmpty()
                ? lives
                : lives.with(masking.parameters(lives.slots().size()));
    }

    /** The same slots, with the lives at the use condition. */
    SeriesCoordinates uncentred() {
        return new SeriesCoordinates(names, form, unit, new double[centre.length], masking, own, map);
    }

    /** The same slots, with others shared or fixed. */
    SeriesCoordinates with(ParameterMap other) {
        return new SeriesCoordinates(names, form, unit, centre, masking, own, other);
    }

    /** These coordinates, with one of a component's own fixed at that of a lifetime in rescaled time. */
    SeriesCoordinates fixing(int component, int coordinate, Lifetime life) {
        return with(map.fixingCoordinate(form.firstSlot(component) + coordinate, life.coordinates()[coordinate]));
    }

    /** These coordinates, in which no free effect changes the component's life. */
    SeriesCoordinates withoutEffectsOn(int component) {
        ParameterMap held = map;
        for (int slot = firstEffect(component); slot < firstEffect(component + 1); slot++) {
            held = held.coordinateOf(slot) < 0 ? held : held.fixingCoordinate(slot, 0);
        }
        return with(held);
    }

    int components() {
        return names.size();
    }

    Family family(int component) {
        return form.families().get(component);
    }

    int firstMaskingSlot() {
        return own.slots().size() - masking.size();
    }

    int firstEffect(int component) {
        return own.slots().size() + component * centre.length;
    }

    /** Whether no component's masking probabilities add up to more than 1, which the bounds do not ensure. */
    boolean isPossible(double[] point) {
        return masking.chances(map.toSlots(point), firstMaskingSlot()).isPresent();
    }

    /** The lifetimes in rescaled time, at the centre. */
    Lifetime[] lives(double[] point) {
        return livesInSlots(map.toSlots(point));
    }

    Lifetime[] livesInSlots(double[] slots) {
        Lifetime[] lives = new Lifetime[names.size()];
        int first = 0;
        for (int j = 0; j < lives.length; j++) {
            lives[j] = family(j).at(slots, first);
            first += family(j).dimension();
        }
        return lives;
    }

    /** A model's lifetimes in rescaled time, at the centre. */
    Lifetime[] lives(ComponentModel model) {
        return model.components().stream()
                .map(component -> {
                    double[] effects = form.design().slots(List.of(component.name()), model.effects());
                    return component.life().rescaled(Math.exp(logStretchToCentre(effects, 0)) / unit);
                })
                .toArray(Lifetime[]::new);
    }

    private double logStretchToCentre(double[] slots, int firstEffect) {
        double sum = 0;
        for (int column = 0; column < centre.length; column++) {
            sum += slots[firstEffect + column] * centre[column];
        }
        return sum;
    }

    /** A lifetime like this one, with those of the component's shapes that are fixed. */
    Lifetime withFixedShapes(int component, Lifetime life) {
        double[] coordinates = life.coordinates().clone();
        double[] slots = map.toSlots(new double[map.bounds().dimension()]);
        int first = form.firstSlot(component);
        for (int i = 0; i < coordinates.length; i++) {
            boolean isShape = family(component).coordinates().get(i).role().timePower() == 0;
            coordinates[i] = isShape && map.coordinateOf(first + i) < 0 ? slots[first + i] : coordinates[i];
        }
        return family(component).at(coordinates, 0);
    }

    /** The point with these {@link #lives}, at which no free effect does anything and the masking is a first guess. */
    double[] point(Lifetime[] lives) {
        return point(lives, masking.start(-1), Effects.NONE);
    }

    /** The point with these lives, and with a model's masking and effects for the components that it has. */
    double[] point(Lifetime[] lives, ComponentModel rest) {
        return point(lives, masking.slots(rest.masking()), rest.effects());
    }

    double[] point(Lifetime[] lives, double[] maskingSlots, Effects effects) {
        DoubleStream ofLives = Arrays.stream(lives).map(Lifetime::coordinates).flatMapToDouble(Arrays::stream);
        DoubleStream rest = DoubleStream.concat(
                Arrays.stream(maskingSlots), Arrays.stream(form.design().slots(names, effects)));
        return map.toPoint(DoubleStream.concat(ofLives, rest).toArray());
    }

    /** The model in the user's time unit, at the use condition. */
    ComponentModel model(double[] point) {
        double[] slots = map.toSlots(point);
        Lifetime[] lives = livesInSlots(slots);
        Component[] components = new Component[lives.length];
        Arrays.setAll(components, j -> {
            double factor = centre.length == 0 ? unit : unit * Math.exp(-logStretchToCentre(slots, firstEffect(j)));
            return new Component(names.get(j), lives[j].rescaled(factor));
        });
        return new ComponentModel(
                List.of(components),
                components.length,
                masking.masking(slots, firstMaskingSlot()),
                form.design().effects(names, slots));
    }
}
