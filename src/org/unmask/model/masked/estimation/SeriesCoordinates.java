package org.unmask.model.masked.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.unmask.inference.ParameterMap;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;

/**
 * Converts between a point of free coordinates and the lifetimes of a series system's components.
 *
 * @param unit the user's time that the coordinates count as 1
 */
record SeriesCoordinates(List<String> names, SeriesForm form, double unit, ParameterMap map) {
    /** Every parameter is free, and the shape is common if the form says so. */
    SeriesCoordinates(List<String> names, SeriesForm form, double unit) {
        this(names, form, unit, ParameterMap.of(names, form.families(), unit).sharing(form.commonShapeSlots()));
    }

    /** These coordinates, with one of a component's own fixed at that of a lifetime in rescaled time. */
    SeriesCoordinates fixing(int component, int own, Lifetime life) {
        int slot = form.firstSlot(component) + own;
        return new SeriesCoordinates(names, form, unit, map.fixingCoordinate(slot, life.coordinates()[own]));
    }

    int components() {
        return names.size();
    }

    Family family(int component) {
        return form.families().get(component);
    }

    /** The lifetimes in rescaled time. */
    Lifetime[] lives(double[] point) {
        double[] slots = map.toSlots(point);
        Lifetime[] lives = new Lifetime[names.size()];
        int first = 0;
        for (int j = 0; j < lives.length; j++) {
            lives[j] = family(j).at(slots, first);
            first += family(j).dimension();
        }
        return lives;
    }

    /** A model's lifetimes in rescaled time. */
    Lifetime[] lives(ComponentModel model) {
        return model.components().stream()
                .map(component -> component.life().rescaled(1 / unit))
                .toArray(Lifetime[]::new);
    }

    /** The point at which the lifetimes, in rescaled time, are these. */
    double[] point(Lifetime[] lives) {
        DoubleStream slots = Arrays.stream(lives).map(Lifetime::coordinates).flatMapToDouble(Arrays::stream);
        return map.toPoint(slots.toArray());
    }

    /** The model in the user's time unit. */
    ComponentModel model(double[] point) {
        Lifetime[] lives = lives(point);
        Component[] components = new Component[lives.length];
        Arrays.setAll(components, j -> new Component(names.get(j), lives[j].rescaled(unit)));
        return ComponentModel.series(List.of(components));
    }
}
