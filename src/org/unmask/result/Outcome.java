package org.unmask.result;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.unmask.execution.Execution;
import org.unmask.message.EstimationException;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.Group;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** What became of one group: a value, or else the fault that prevented it. */
public record Outcome<T>(String group, Optional<T> value, Optional<InputException> fault) {
    /**
     * Works on all groups in parallel. A fault in one, even an unexpected exception, stops no other. If none succeeds,
     * the first fault is thrown.
     */
    public static <D, T> List<Outcome<T>> ofEach(
            List<Group<D>> groups, BiFunction<D, Execution, T> work, Execution execution) {
        return ofEach(groups, "fitted", (group, part) -> work.apply(group.data(), part), execution);
    }

    /** The same for any work, whose verb completes "No group could be". */
    public static <D, T> List<Outcome<T>> ofEach(
            List<Group<D>> groups, String verb, BiFunction<Group<D>, Execution, T> work, Execution execution) {
        List<Outcome<T>> outcomes = groups.size() == 1
                ? List.of(of(groups.get(0), work, execution))
                : execution.map(
                        "Working through the groups", groups.size(), i -> of(groups.get(i), work, execution.quiet()));
        if (outcomes.stream().noneMatch(outcome -> outcome.value.isPresent())) {
            Outcome<T> first = outcomes.get(0);
            InputException fault = first.fault.orElseThrow();
            if (fault.getCause() instanceof RuntimeException unexpected) {
                throw unexpected;
            }
            String problem = "No group could be " + verb + ". " + first.heading() + ": " + fault.problem();
            throw first.group.equals(Group.WHOLE_TABLE) ? fault : new InputException(problem, fault.remedy());
        }
        return outcomes;
    }

    private static <D, T> Outcome<T> of(Group<D> group, BiFunction<Group<D>, Execution, T> work, Execution execution) {
        try {
            return of(group.name(), () -> work.apply(group, execution));
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException unexpected) {
            return new Outcome<>(group.name(), Optional.empty(), Optional.of(InputException.unexpected(unexpected)));
        }
    }

    /** What becomes of any work that the data may defeat, under the given name. */
    public static <T> Outcome<T> of(String name, Supplier<T> work) {
        try {
            return new Outcome<>(name, Optional.of(work.get()), Optional.empty());
        } catch (InputException fault) {
            return new Outcome<>(name, Optional.empty(), Optional.of(fault));
        } catch (EstimationException fault) {
            return new Outcome<>(name, Optional.empty(), Optional.of(new InputException(fault.getMessage(), "")));
        }
    }

    /** Each table, with the rows of every outcome in turn. */
    public static <T> List<OutputTable> tables(
            List<TableSpec> specs, List<Outcome<T>> outcomes, BiFunction<Outcome<T>, TableSpec, Rows> rows) {
        return specs.stream()
                .map(spec -> new OutputTable(
                        spec,
                        Rows.concat(outcomes.stream()
                                .map(outcome -> rows.apply(outcome, spec))
                                .toList())))
                .toList();
    }

    /** Why there is no value. */
    public String reason() {
        return fault.orElseThrow().getMessage();
    }

    /** The section that the value gives under this group's heading, or one that states the fault. */
    public Section section(BiFunction<T, String, Section> ofValue) {
        return section("fitted", ofValue);
    }

    /** The same for any work, whose verb completes "Not". */
    public Section section(String verb, BiFunction<T, String, Section> ofValue) {
        if (value.isPresent()) {
            return ofValue.apply(value.get(), heading());
        }
        List<String> warning = List.of("Not " + verb + ". " + reason());
        return new Section(heading(), List.of(), warning, List.of(), List.of(), List.of());
    }

    private String heading() {
        return group.equals(Group.WHOLE_TABLE) ? "" : "Group " + Text.quoted(group);
    }
}
