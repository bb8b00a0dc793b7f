package org.unmask.model.masked.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unmask.inference.FixedValues;
import org.unmask.inference.ModelParameter;
import org.unmask.life.Parameter;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.masked.estimation.ListedSets.ListedSet;
import org.unmask.numerics.Expansion;
import org.unmask.system.Masking;

/**
 * The parameters of masking that depends on the cause. A component has a <em>chance</em> of being listed in each set
 * that holds it, and of being listed alone. Its chances add up to 1, so all but one have a slot, and that one is the
 * remainder. A slot is the probability itself, since its estimate is often exactly 0.
 */
final class MaskingSlots {
    private static final double ROUNDING = 1e-12;

    /** In a start that favours one component, each of the others gets this part of its share of a set. */
    private static final double UNFAVOURED = 0.05;

    /** @param set its place among the listed sets; -1 for a component alone, if that was never seen */
    private record Chance(int component, int set, String candidates) {}

    private final List<String> names;
    private final List<ListedSet> sets;
    private final FixedValues fixed;
    private final List<Chance> chances = new ArrayList<>();

    /** The place of each chance, by set and component. */
    private final int[][] places;

    /** For each component, the chance that is its remainder; for each slot, its chance. */
    private final int[] remainders;

    private final int[] ofSlots;

    /**
     * @param aloneIsRemainder whether the slots must be the parameters that are reported, as a posterior needs it.
     *     Otherwise the remainder is the chance that the data keep furthest from 0, since no bound guards it
     */
    MaskingSlots(List<String> names, SeriesForm form, boolean aloneIsRemainder) {
        this.names = names;
        this.sets = form.listedSets().map(ListedSets::all).orElse(List.of());
        this.fixed = form.fixed();
        places = new int[sets.size()][names.size()];
        remainders = new int[sets.isEmpty() ? 0 : names.size()];
        for (int j = 0; j < remainders.length; j++) {
            int first = chances.size();
            addChances(j);
            Comparator<Integer> support = Comparator.comparingDouble(
                    place -> aloneIsRemainder ? (isAlone(chances.get(place)) ? 1 : 0) : support(chances.get(place)));
            remainders[j] = IntStream.range(first, chances.size())
                    .filter(place -> isAlone(chances.get(place)) || fixedValue(chances.get(place)) < 0)
                    .boxed()
                    .max(support)
                    .orElseThrow();
        }
        ofSlots = IntStream.range(0, chances.size())
                .filter(place -> remainders[chances.get(place).component] != place)
                .toArray();
    }

    private void addChances(int component) {
        for (int set = 0; set < sets.size(); set++) {
            if (sets.get(set).holds(component)) {
                places[set][component] = chances.size();
                chances.add(new Chance(component, set, sets.get(set).name()));
            }
        }
        if (sets.stream().noneMatch(set -> set.name().equals(names.get(component)))) {
            chances.add(new Chance(component, -1, names.get(component)));
        }
    }

    private boolean isAlone(Chance chance) {
        return chance.candidates.equals(names.get(chance.component));
    }

    /** The confirmed failures; among equals, the larger set has more. */
    private double support(Chance chance) {
        if (chance.set < 0) {
            return -1;
        }
        ListedSet set = sets.get(chance.set);
        return set.confirmed()[chance.component] - 1.0 / (1 + set.failures());
    }

    /** Negative if it is free. */
    private double fixedValue(Chance chance) {
        String parameter = Masking.parameterName(chance.candidates);
        return fixed.valueOf(names.get(chance.component), parameter).orElse(-1);
    }

    int size() {
        return ofSlots.length;
    }

    boolean isEmpty() {
        return chances.isEmpty();
    }

    /** What the slots stand for, given the place of the first. */
    List<ModelParameter> parameters(int first) {
        return IntStream.range(0, size())
                .mapToObj(slot -> {
                    Chance chance = chances.get(ofSlots[slot]);
                    var parameter = new Parameter(
                            Masking.parameterName(chance.candidates),
                            Parameter.Domain.PROBABILITY,
                            Parameter.Role.SHARE);
                    return ModelParameter.of(names.get(chance.component), parameter, first + slot, 1);
                })
                .toList();
    }

    /** The place of the chance of each of these members of a listed set. */
    int[] chancesOf(int set, int[] members) {
        return Arrays.stream(members).map(j -> places[set][j]).toArray();
    }

    /** Every chance, given the slots from an offset on. A remainder may be negative. */
    private double[] withRemainders(double[] slots, int offset) {
        double[] values = new double[chances.size()];
        Arrays.stream(remainders).forEach(place -> values[place] = 1);
        for (int slot = 0; slot < ofSlots.length; slot++) {
            values[ofSlots[slot]] = slots[offset + slot];
            values[remainderOf(slot)] -= slots[offset + slot];
        }
        return values;
    }

    private int remainderOf(int slot) {
        return remainders[chances.get(ofSlots[slot]).component];
    }

    /** Every chance; empty if a component's slots add up to more than 1. */
    Optional<double[]> chances(double[] slots, int offset) {
        double[] values = withRemainders(slots, offset);
        for (int place : remainders) {
            if (values[place] < -ROUNDING) {
                return Optional.empty();
            }
            values[place] = Math.max(0, values[place]);
        }
        return Optional.of(values);
    }

    /** Slots that add up to more than 1, as those of a normal draw may, are scaled down. */
    Masking masking(double[] slots, int offset) {
        double[] values = withRemainders(slots, offset);
        List<Masking.Entry> entries = new ArrayList<>();
        for (int place = 0; place < values.length; place++) {
            Chance chance = chances.get(place);
            double total = 1 - Math.min(0, values[remainders[chance.component]]);
            if (!isAlone(chance)) {
                double probability = Math.max(0, values[place]) / total;
                entries.add(new Masking.Entry(names.get(chance.component), chance.candidates, probability));
            }
        }
        return new Masking(entries);
    }

    /** The slots of a model's masking. Components of which it says nothing keep those of the {@link #start}. */
    double[] slots(Masking masking) {
        double[] slots = start(-1);
        for (int slot = 0; slot < slots.length; slot++) {
            Chance chance = chances.get(ofSlots[slot]);
            String component = names.get(chance.component);
            slots[slot] =
                    masking.of(component).isEmpty() ? slots[slot] : masking.probability(component, chance.candidates);
        }
        return slots;
    }

    /** Slots that share out each set like its teardowns. Where it has few, a component may be favoured; -1 is none. */
    double[] start(int favoured) {
        double[] failures = chances.stream()
                .mapToDouble(chance -> failures(chance, favoured))
                .toArray();
        double[] free = new double[names.size()];
        double[] left = new double[names.size()];
        Arrays.fill(left, 1);
        for (int place = 0; place < failures.length; place++) {
            double value = fixedValue(chances.get(place));
            free[chances.get(place).component] += value < 0 ? failures[place] : 0;
            left[chances.get(place).component] -= Math.max(0, value);
        }
        for (int j = 0; j < left.length; j++) {
            if (left[j] < -ROUNDING) {
                throw new InputException(
                        "The fixed masking probabilities of " + Text.quoted(names.get(j)) + " add up to more than 1.",
                        "Correct " + FixedValues.FIX + ".");
            }
        }
        return Arrays.stream(ofSlots)
                .mapToDouble(place -> {
                    Chance chance = chances.get(place);
                    double share = failures[place] / free[chance.component];
                    return fixedValue(chance) < 0 ? left[chance.component] * share : fixedValue(chance);
                })
                .toArray();
    }

    /** How many failures a component has in such a start. */
    double failures(int component, int favoured) {
        return chances.stream()
                .filter(chance -> chance.component == component)
                .mapToDouble(chance -> failures(chance, favoured))
                .sum();
    }

    private double failures(Chance chance, int favoured) {
        if (chance.set < 0) {
            return UNFAVOURED;
        }
        ListedSet set = sets.get(chance.set);
        double all = Arrays.stream(set.members())
                .mapToDouble(j -> weight(set, j, favoured))
                .sum();
        return set.failures() * weight(set, chance.component, favoured) / all;
    }

    private static double weight(ListedSet set, int component, int favoured) {
        return set.confirmed()[component] + (set.holds(favoured) && component != favoured ? UNFAVOURED : 1);
    }

    /** Turns derivatives in the chances, which start at an offset and end the expansion, into those in the slots. */
    Expansion carryBack(Expansion byChance, int offset) {
        if (isEmpty()) {
            return byChance;
        }
        double[][] byRow = Arrays.stream(byChance.hessian())
                .map(row -> carryBack(row, offset))
                .toArray(double[][]::new);
        double[][] hessian = new double[byRow.length == 0 ? 0 : offset + size()][];
        Arrays.setAll(
                hessian,
                i -> carryBack(Arrays.stream(byRow).mapToDouble(row -> row[i]).toArray(), offset));
        return new Expansion(byChance.value(), carryBack(byChance.gradient(), offset), hessian);
    }

    private double[] carryBack(double[] byChance, int offset) {
        double[] bySlot = Arrays.copyOf(byChance, offset + size());
        for (int slot = 0; slot < ofSlots.length; slot++) {
            bySlot[offset + slot] = byChance[offset + ofSlots[slot]] - byChance[offset + remainderOf(slot)];
        }
        return bySlot;
    }
}
