package org.unmask.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.life.Family;
import org.unmask.life.Parameter;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Objective;

/**
 * Says which of a model's parameters are free, shared or fixed. The model's likelihood is written over <em>slots</em>,
 * one coordinate for every parameter of every component. The map fills the slots from a <em>point</em> of free
 * coordinates, and carries derivatives back. {@link Regression} adds slots for the effects of covariates. It is
 * immutable.
 */
public final class ParameterMap {
    private final List<ModelParameter> slots;
    final Bounds slotBounds;

    /** For each slot, the first of the slots that share its value. */
    private final int[] leaders;

    /** For each leader, its fixed coordinate, or NaN if it is free. */
    private final double[] fixed;

    private final int[] freeSlots;
    private final int[] coordinates;
    private final Bounds bounds;

    private ParameterMap(List<ModelParameter> slots, Bounds slotBounds, int[] leaders, double[] fixed) {
        this.slots = List.copyOf(slots);
        this.slotBounds = slotBounds;
        this.leaders = leaders;
        this.fixed = fixed;
        freeSlots = IntStream.range(0, leaders.length)
                .filter(slot -> leaders[slot] == slot && Double.isNaN(fixed[slot]))
                .toArray();
        coordinates = Arrays.stream(leaders)
                .map(leader -> Math.max(-1, Arrays.binarySearch(freeSlots, leader)))
                .toArray();
        bounds = new Bounds(ofFreeSlots(slotBounds.lower()), ofFreeSlots(slotBounds.upper()));
    }

    private double[] ofFreeSlots(double[] values) {
        return Arrays.stream(freeSlots).mapToDouble(slot -> values[slot]).toArray();
    }

    /** The map in which every slot is free. */
    public static ParameterMap of(List<ModelParameter> slots, Bounds bounds) {
        double[] free = new double[slots.size()];
        Arrays.fill(free, Double.NaN);
        return new ParameterMap(slots, bounds, IntStream.range(0, free.length).toArray(), free);
    }

    /** The free coordinates of one component after another, for time in the given unit. */
    public static ParameterMap of(List<String> components, List<Family> families, double unit) {
        List<ModelParameter> slots = new ArrayList<>();
        for (int j = 0; j < families.size(); j++) {
            int first = slots.size();
            for (Parameter parameter : families.get(j).coordinates()) {
                int place = first + families.get(j).parameters().indexOf(parameter);
                slots.add(ModelParameter.of(components.get(j), parameter, place, unit));
            }
        }
        return of(slots, Bounds.join(families.stream().map(Family::bounds).toList()));
    }

    /**
     * This map with free slots at its end for effects: all of its first component's, then all of the next one's.
     *
     * @param units for each effect, the multiplier that its coordinate counts as 1
     */
    public ParameterMap withEffects(List<String> effects, double[] units) {
        List<ModelParameter> added = new ArrayList<>();
        for (String component : components()) {
            for (int k = 0; k < effects.size(); k++) {
                var effect = new Parameter(effects.get(k), Parameter.Domain.REAL, Parameter.Role.EFFECT);
                added.add(new ModelParameter(component, effect, slots.size() + added.size(), 0, 1 / units[k]));
            }
        }
        return with(added);
    }

    /** This map with more free slots at its end. */
    public ParameterMap with(List<ModelParameter> more) {
        Stream<Bounds> moreBounds = more.stream().map(slot -> slot.parameter().bounds());
        int size = slots.size() + more.size();
        double[] allFixed = Arrays.copyOf(fixed, size);
        Arrays.fill(allFixed, slots.size(), size, Double.NaN);
        return new ParameterMap(
                Stream.concat(slots.stream(), more.stream()).toList(),
                Bounds.join(Stream.concat(Stream.of(slotBounds), moreBounds).toList()),
                IntStream.concat(Arrays.stream(leaders), IntStream.range(slots.size(), size))
                        .toArray(),
                allFixed);
    }

    /** This map with one value for the given slots, which must be free and hold the same kind of parameter. */
    public ParameterMap sharing(int... shared) {
        if (shared.length < 2) {
            return this;
        }
        int[] joined = Arrays.stream(shared).map(slot -> leaders[slot]).sorted().toArray();
        ModelParameter first = slots.get(joined[0]);
        for (int slot : joined) {
            if (coordinates[slot] < 0 || !slots.get(slot).parameter().equals(first.parameter())) {
                throw new IllegalArgumentException("%s cannot be shared with %s.".formatted(slots.get(slot), first));
            }
        }
        int[] changed = Arrays.stream(leaders)
                .map(leader -> Arrays.binarySearch(joined, leader) >= 0 ? joined[0] : leader)
                .toArray();
        return new ParameterMap(slots, slotBounds, changed, fixed);
    }

    /**
     * This map with a slot, and any that share it, fixed at a value in the user's time unit. Throws {@link
     * IllegalArgumentException}, worded for the user, if the parameter cannot have that value.
     */
    public ParameterMap fixing(int slot, double value) {
        Parameter parameter = slots.get(slot).parameter();
        ParameterChecks.require(parameter.domain(), parameter.name(), value);
        return fixingCoordinate(slot, slots.get(slot).coordinate(value));
    }

    public ParameterMap fixingCoordinate(int slot, double coordinate) {
        double[] changed = fixed.clone();
        changed[leaders[slot]] = coordinate;
        return new ParameterMap(slots, slotBounds, leaders, changed);
    }

    /** This map with its free coordinates kept within another box. */
    public ParameterMap within(Bounds box) {
        var changed = new Bounds(slotBounds.lower().clone(), slotBounds.upper().clone());
        for (int i = 0; i < freeSlots.length; i++) {
            changed.lower()[freeSlots[i]] = box.lower()[i];
            changed.upper()[freeSlots[i]] = box.upper()[i];
        }
        return new ParameterMap(slots, changed, leaders, fixed);
    }

    /** The value, in the user's time unit, of a slot that is fixed; NaN if it is free. */
    public double fixedValue(int slot) {
        return slots.get(slot).value(fixed[leaders[slot]]);
    }

    /** The slot of one component's parameter, or -1 if there is none. */
    public int slotOf(String component, String parameter) {
        return slotsOf(component, slot -> slot.parameter().name().equals(parameter)).stream()
                .findFirst()
                .orElse(-1);
    }

    /** The components that its slots belong to, in their order. */
    public List<String> components() {
        return slots.stream().map(ModelParameter::component).distinct().toList();
    }

    /** What each slot stands for. */
    public List<ModelParameter> slots() {
        return slots;
    }

    /** What each free coordinate stands for. */
    public List<ModelParameter> free() {
        return Arrays.stream(freeSlots)
                .mapToObj(slot -> isShared(slot) ? slots.get(slot).shared() : slots.get(slot))
                .toList();
    }

    private boolean isShared(int leader) {
        return Arrays.stream(leaders).filter(other -> other == leader).count() > 1;
    }

    /** The free coordinate that fills a slot, or -1 if the slot is fixed. */
    public int coordinateOf(int slot) {
        return coordinates[slot];
    }

    /** If a free coordinate is a log scale, the slot of the log shape with which it forms a {@link Ridge}; else -1. */
    public int shapeSlotOf(int coordinate) {
        ModelParameter scale = slots.get(freeSlots[coordinate]);
        int rank =
                slotsOf(scale.component(), slot -> slot.parameter().isLogAge()).indexOf(freeSlots[coordinate]);
        List<Integer> shapes =
                slotsOf(scale.component(), slot -> slot.parameter().role().isShape() && slot.isPositive());
        return rank >= 0 && rank < shapes.size() ? shapes.get(rank) : -1;
    }

    private List<Integer> slotsOf(String component, Predicate<ModelParameter> test) {
        return IntStream.range(0, slots.size())
                .filter(slot -> slots.get(slot).component().equals(component) && test.test(slots.get(slot)))
                .boxed()
                .toList();
    }

    /** The box of the free coordinates. */
    public Bounds bounds() {
        return bounds;
    }

    /** The coordinate in every slot. */
    public double[] toSlots(double[] point) {
        double[] filled = new double[leaders.length];
        Arrays.setAll(filled, slot -> coordinates[slot] < 0 ? fixed[leaders[slot]] : point[coordinates[slot]]);
        return filled;
    }

    /** The inverse of {@link #toSlots}. Of slots that are shared, the last one counts. */
    public double[] toPoint(double[] filled) {
        double[] point = new double[freeSlots.length];
        for (int slot = 0; slot < leaders.length; slot++) {
            if (coordinates[slot] >= 0) {
                point[coordinates[slot]] = filled[slot];
            }
        }
        return point;
    }

    /** Turns derivatives in the slots into derivatives in the free coordinates. An empty Hessian stays empty. */
    public Expansion carryBack(Expansion bySlot) {
        int size = freeSlots.length;
        if (size == leaders.length) {
            return bySlot;
        }
        double[] gradient = new double[size];
        double[][] hessian = new double[bySlot.hessian().length == 0 ? 0 : size][size];
        for (int slot = 0; slot < leaders.length; slot++) {
            int i = coordinates[slot];
            if (i < 0) {
                continue;
            }
            gradient[i] += bySlot.gradient()[slot];
            for (int other = 0; other <= slot && hessian.length > 0; other++) {
                int k = coordinates[other];
                if (k >= 0) {
                    hessian[i][k] += bySlot.hessian()[slot][other];
                    hessian[k][i] += other < slot ? bySlot.hessian()[slot][other] : 0;
                }
            }
        }
        return new Expansion(bySlot.value(), gradient, hessian);
    }

    /** The likelihood of the free coordinates, given a log-likelihood and a model as functions of the slots. */
    public <M> Likelihood<M> likelihood(Objective ofSlots, Function<double[], M> model) {
        return new Likelihood<>() {
            @Override
            public Bounds bounds() {
                return bounds;
            }

            @Override
            public Expansion expand(double[] point) {
                return carryBack(ofSlots.expand(toSlots(point)));
            }

            @Override
            public double value(double[] point) {
                return ofSlots.value(toSlots(point));
            }

            @Override
            public double[] gradient(double[] point) {
                return carryBack(new Expansion(0, ofSlots.gradient(toSlots(point)), new double[0][]))
                        .gradient();
            }

            @Override
            public M model(double[] point) {
                return model.apply(toSlots(point));
            }

            @Override
            public Optional<ParameterMap> parameterMap() {
                return Optional.of(ParameterMap.this);
            }
        };
    }
}
