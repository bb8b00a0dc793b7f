package org.unmask.model.masked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.unmask.data.life.LifeData;
import org.unmask.execution.Execution;
import org.unmask.inference.FixedValues;
import org.unmask.inference.FixedValues.Held;
import org.unmask.inference.ParameterName;
import org.unmask.kind.fit.GroupFit;
import org.unmask.message.Text;
import org.unmask.model.masked.estimation.ListedSets;
import org.unmask.model.masked.estimation.ListedSets.ListedSet;
import org.unmask.model.masked.estimation.SeriesForm;
import org.unmask.model.masked.estimation.SeriesMaximum;
import org.unmask.model.masked.estimation.SeriesMaximum.ComponentStatus;
import org.unmask.numerics.StandardNormal;
import org.unmask.result.Outcome;
import org.unmask.system.Masking;

/**
 * Where masking by cause lacks teardowns. How the failures of a set that was never torn down divide among its members
 * rests on differences in their ageing alone, and that seldom settles it.
 */
final class TeardownNeeds {
    /** A component depends on such sets if they hold this share of the failures for which it is listed. */
    private static final double MATERIAL = 0.1;

    private static final int MOST_REFITTED = 8;

    /** The ageing settles a component's share only if it rejects an extreme at this level. */
    private static final double LEVEL = 0.01;

    /** Teardowns are enough when they give each suspect's share of their set to within this much. */
    private static final double MARGIN = 0.15;

    private static final int FEW_TEARDOWNS = 10;
    private static final int MOST_TOLD = 4;

    private final LifeData data;
    private final SeriesMaximum maximum;
    private final ListedSets sets;

    /** The sets that leave the cause open, whatever was fixed or joined. The largest come first. */
    private final List<ListedSet> open;

    TeardownNeeds(LifeData data, SeriesMaximum maximum, ListedSets sets) {
        this.data = data;
        this.maximum = maximum;
        this.sets = sets;
        open = sets.masked().stream()
                .filter(set -> freeMembers(set).map(this::standsFor).distinct().count() > 1)
                .sorted(Comparator.comparingLong(set -> -set.failures()))
                .toList();
    }

    private IntStream freeMembers(ListedSet set) {
        FixedValues fixed = maximum.originalForm().fixed();
        return Arrays.stream(set.members())
                .filter(j -> !fixed.holds(data.components().get(j), Masking.parameterName(set.name())));
    }

    private int standsFor(int component) {
        return maximum.fittedAs(component)
                .map(fitted -> fitted.members().get(0))
                .orElse(component);
    }

    private List<ListedSet> untested(int component) {
        return open.stream()
                .filter(set -> set.teardowns() == 0 && set.holds(component))
                .toList();
    }

    /** The components of which a material share lies in sets that were never torn down. */
    int[] affected() {
        return IntStream.range(0, data.components().size())
                .filter(j -> failures(untested(j))
                        > MATERIAL
                                * failures(sets.all().stream()
                                        .filter(set -> set.holds(j))
                                        .toList()))
                .toArray();
    }

    private static long failures(List<ListedSet> some) {
        return some.stream().mapToLong(ListedSet::failures).sum();
    }

    /** The components for which the data allow both that they caused all such failures, and that they caused none. */
    Set<String> undetermined(Execution execution) {
        int[] affected = affected();
        IntPredicate isOpen = j -> affected.length > MOST_REFITTED
                || maximum.status(j) == ComponentStatus.JOINED
                || allowsNoneFrom(j, member -> member == j, execution)
                        && allowsNoneFrom(j, member -> member != j, execution);
        return Arrays.stream(affected)
                .filter(isOpen)
                .mapToObj(j -> maximum.fittedAs(j)
                        .map(SeriesMaximum.FittedComponent::name)
                        .orElse(data.components().get(j)))
                .collect(Collectors.toSet());
    }

    /** Whether the data allow that some members caused nothing in the component's untested sets. */
    private boolean allowsNoneFrom(int component, IntPredicate members, Execution execution) {
        SeriesForm form = maximum.originalForm();
        List<Held> held = new ArrayList<>(form.fixed().all());
        for (ListedSet set : untested(component)) {
            String parameter = Masking.parameterName(set.name());
            freeMembers(set)
                    .filter(members)
                    .forEach(j -> held.add(
                            new Held(new ParameterName(data.components().get(j), parameter), 0)));
        }
        int added = held.size() - form.fixed().all().size();
        return added == 0
                || Outcome.of("", () -> SeriesMaximum.of(data, form.withFixed(new FixedValues(held)), execution))
                        .value()
                        .map(extreme -> Math.max(
                                0, maximum.fit().logLikelihood() - extreme.fit().logLikelihood()))
                        .map(fall -> RegularizedGamma.Q.value(added / 2.0, fall) > LEVEL)
                        .orElse(true);
    }

    /** Says what the data lack, and how many teardowns would supply it. */
    void warn(GroupFit<?> result, Set<String> undetermined, boolean isBayes) {
        int[] affected = affected();
        List<ListedSet> untested = open.stream()
                .filter(set -> set.teardowns() == 0 && Arrays.stream(affected).anyMatch(set::holds))
                .toList();
        if (!untested.isEmpty()) {
            String lack = "No failure listed as %s was torn down".formatted(names(untested));
            List<String> unknown =
                    undetermined.stream().sorted(Text.NATURAL_ORDER).toList();
            String outcome = unknown.isEmpty()
                    ? "how those failures divide rests on differences in ageing alone, and on the right distribution."
                    : "masking by cause is not identified for %s. %s"
                            .formatted(
                                    Text.quotedList(unknown),
                                    isBayes
                                            ? "What is reported there rests mostly on the priors."
                                            : "Only the range of their failures is given, and the saved model is"
                                                    + " one of many that fit as well.");
            result.warning(lack + ", so " + outcome + " " + remedy(untested));
        }
        List<ListedSet> thin = open.stream()
                .filter(set -> set.teardowns() > 0 && set.teardowns() < Math.min(FEW_TEARDOWNS, needed(set) / 2))
                .filter(set -> set.failures() > MATERIAL * data.failures())
                .toList();
        if (!thin.isEmpty()) {
            result.warning("Few of the failures listed as %s were torn down, so go by the limits. %s"
                    .formatted(names(thin), remedy(thin)));
        }
    }

    private static String names(List<ListedSet> some) {
        return Text.quotedList(some.stream().map(ListedSet::name).toList());
    }

    private static String remedy(List<ListedSet> some) {
        long more =
                some.stream().mapToLong(set -> needed(set) - set.teardowns()).sum();
        List<String> each = some.stream()
                .limit(MOST_TOLD)
                .map(set -> "%d of the %d listed as %s"
                        .formatted(
                                needed(set) - set.teardowns(),
                                set.failures() - set.teardowns(),
                                Text.quoted(set.name())))
                .toList();
        return "About %s, chosen at random, would give each suspect's share to within %d points (%s%s)."
                .formatted(
                        Text.count(more, some.get(0).teardowns() > 0 ? "more teardown" : "teardown"),
                        Math.round(100 * MARGIN),
                        Text.list(each),
                        some.size() > MOST_TOLD ? ", and so on" : "");
    }

    /** The sample, drawn without replacement, whose 95% limits for a share of one half are the margin away. */
    private static long needed(ListedSet set) {
        double ofEndless = Math.pow(StandardNormal.criticalValue(0.95) / (2 * MARGIN), 2);
        return (long) Math.ceil(ofEndless / (1 + (ofEndless - 1) / set.failures()) - 1e-9);
    }
}
