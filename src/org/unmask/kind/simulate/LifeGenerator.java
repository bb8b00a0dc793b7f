package org.unmask.kind.simulate;

import java.util.List;
import java.util.random.RandomGenerator;
import org.unmask.data.life.LifeStatus;
import org.unmask.data.life.Observation;
import org.unmask.message.InputException;
import org.unmask.numerics.Roots;
import org.unmask.setting.Require;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.system.SimulatedSystem;
import org.unmask.table.Rows;
import org.unmask.task.simulate.Scenario;

/** Makes a life table: one row for each system. */
public final class LifeGenerator implements SystemGenerator {
    private static final List<String> STATUS_WORDS =
            List.of(LifeStatus.values()).stream().map(Require::id).toList();

    /** One kind of system, with the age at which the censoring quantile ends its observation. */
    private record Build(String structure, ComponentModel model, List<String> names, double latest) {}

    private final SimulationDesign design;
    private final List<Build> builds;

    public LifeGenerator(ComponentModel model, List<SystemLayout> mix, SimulationDesign design) {
        if (design.inspections().chance() > 0
                && design.inspections().interval().isEmpty()
                && design.window().isEndless()) {
            throw new InputException(
                    "Systems are to be inspected (--inspected), but at no age.",
                    "Set the inspection interval (--inspect-every), or " + ObservationWindow.END + ".");
        }
        this.design = design;
        this.builds = mix.stream().map(layout -> build(layout, model)).toList();
    }

    private Build build(SystemLayout layout, ComponentModel all) {
        ComponentModel model = layout.of(all);
        double latest = design.window().censorQuantile().isPresent()
                ? quantile(model, design.window().censorQuantile().getAsDouble())
                : Double.POSITIVE_INFINITY;
        List<String> names = model.components().stream().map(Component::name).toList();
        return new Build(layout.structure().toString(), model, names, latest);
    }

    private static double quantile(ComponentModel system, double share) {
        return Roots.invert(age -> failed(system, age), share, 1);
    }

    /** The chance that the system has failed by an age. */
    public static double failed(ComponentModel system, double age) {
        double[] lost = new double[system.components().size() - system.required() + 2];
        lost[0] = 1;
        for (Component component : system.components()) {
            double chance = -Math.expm1(-component.life().cumulativeHazard(age));
            for (int count = lost.length - 2; count >= 0; count--) {
                lost[count + 1] += chance * lost[count];
                lost[count] *= 1 - chance;
            }
        }
        return lost[lost.length - 1];
    }

    @Override
    public int write(long system, RandomGenerator random, Rows.Sink sink) {
        Build build = SystemLayout.inTurn(system, builds);
        ObservationWindow.Span span = design.window().draw(build.latest, random);
        SimulatedSystem life = SimulatedSystem.draw(build.model, span.entry(), random);
        double interval = random.nextDouble() < design.inspections().chance()
                ? design.inspections().interval().orElse(ObservationSchedule.AT_END)
                : ObservationSchedule.CONTINUOUS;
        List<String> candidates = life.candidates(design.masking(), random);
        Observation seen = new ObservationSchedule(span.entry(), span.end(), interval).record(life.age(), candidates);
        boolean failed = seen.status().isFailure();
        sink.add(
                system,
                build.structure,
                String.join("|", build.names),
                seen.time(),
                STATUS_WORDS.get(seen.status().ordinal()),
                failed ? String.join("|", candidates) : null,
                seen.status() == LifeStatus.FAILED_BEFORE ? (Double) seen.lastOk() : null,
                seen.entry(),
                failed ? (Double) life.age() : null,
                failed ? build.names.get(life.cause()) : null);
        return failed ? 1 : 0;
    }

    @Override
    public double horizon() {
        double lastFailure = builds.stream()
                .mapToDouble(build -> Math.min(build.latest, quantile(build.model, Scenario.NEARLY_ALL)))
                .max()
                .orElseThrow();
        return design.window()
                .end()
                .map(end -> Math.min(lastFailure, end.quantile(Scenario.NEARLY_ALL)))
                .orElse(lastFailure);
    }
}
