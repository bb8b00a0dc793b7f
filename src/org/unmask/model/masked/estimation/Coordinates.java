package org.unmask.model.masked.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Bounds;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;

/** How the components' own coordinates, for time in a given unit, are laid out in one point. */
final class Coordinates {
    private final List<String> names;
    private final SeriesForm form;
    private final double unit;
    private final int[] ofSlot;
    private final Bounds bounds;

    Coordinates(List<String> names, SeriesForm form, double unit) {
        this.names = names;
        this.form = form;
        this.unit = unit;
        ofSlot = new int[2 * names.size()];
        Arrays.fill(ofSlot, -1);
        List<Bounds> ranges = new ArrayList<>();
        int commonShape = -1;
        for (int j = 0; j < names.size(); j++) {
            Bounds own = family(j).bounds();
            for (int i = 0; i < own.dimension(); i++) {
                boolean shared = i == 0 && form.sharesShape(j);
                if (shared && commonShape >= 0) {
                    ofSlot[2 * j] = commonShape;
                    continue;
                }
                commonShape = shared ? ranges.size() : commonShape;
                ofSlot[2 * j + i] = ranges.size();
                ranges.add(Bounds.between(own.lower()[i], own.upper()[i]));
            }
        }
        bounds = Bounds.join(ranges);
    }

    SeriesForm form() {
        return form;
    }

    int components() {
        return names.size();
    }

    Family family(int component) {
        return form.families().get(component);
    }

    double unit() {
        return unit;
    }

    Bounds bounds() {
        return bounds;
    }

    /** The coordinate of each slot of a {@link LikelihoodSum}. The array must not be changed. */
    int[] ofSlot() {
        return ofSlot;
    }

    /** The lifetimes in rescaled time. */
    Lifetime[] lives(double[] point) {
        Lifetime[] lives = new Lifetime[names.size()];
        double[] own = new double[2];
        for (int j = 0; j < lives.length; j++) {
            for (int i = 0; i < family(j).dimension(); i++) {
                own[i] = point[ofSlot[2 * j + i]];
            }
            lives[j] = family(j).at(own, 0);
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
        double[] point = new double[bounds.dimension()];
        for (int j = 0; j < lives.length; j++) {
            double[] own = lives[j].coordinates();
            for (int i = 0; i < own.length; i++) {
                point[ofSlot[2 * j + i]] = own[i];
            }
        }
        return point;
    }

    /** The model in the user's time unit. */
    ComponentModel model(double[] point) {
        Lifetime[] lives = lives(point);
        Component[] components = new Component[lives.length];
        Arrays.setAll(components, j -> new Component(names.get(j), lives[j].rescaled(unit)));
        return ComponentModel.series(List.of(components));
    }
}
