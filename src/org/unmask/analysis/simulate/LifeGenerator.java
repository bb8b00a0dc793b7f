package org.unmask.analysis.simulate;

import java.util.List;
import java.util.random.RandomGenerator;
import org.unmask.analysis.table.InputException;
import org.unmask.analysis.table.Require;
import org.unmask.analysis.table.Rows;
import org.unmask.core.life.LifeStatus;
import org.unmask.core.life.Observation;
import org.unmask.core.model.Component;
import org.unmask.core.model.ComponentModel;
import org.unmask.core.numerics.Roots;
import org.unmask.core.simulate.SystemLife;
import org.unmask.core.simulate.Watch;

/** Makes a life table: one row for each system. */
final class LifeGenerator implements Generator {
    private static final List<String> STATUS_WORDS =
            List.of(LifeStatus.values()).stream().map(Require::id).toList();

    /** One kind of system, with the age at which the censoring quantile ends its observation. */
    private record Build(String structure, ComponentModel model, List<String> names, double latest) {}

    private final Design design;
    private final List<Build> builds;

    LifeGenerator(ComponentModel model, List<Layout> mix, Design design) {
        if (design.inspections().chance() > 0
                && design.inspections().interval().isEmpty()
                && design.window().isEndless()) {
            throw new InputException(
                    "Systems are to be inspected (--inspected), but at no age.",
                    "Set the inspection interval (--inspect-every), or " + Window.END + ".");
        }
        this.design = design;
        this.builds = mix.stream().map(layout -> build(layout, model)).toList();
    }

    private Build build(Layout layout, ComponentModel all) {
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
    static double failed(ComponentModel system, double age) {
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
        Build build = Layout.inTurn(system, builds);
        Window.Span span = design.window().draw(build.latest, random);
        SystemLife life = SystemLife.draw(build.model, span.entry(), random);
        double interval = random.nextDouble() < design.inspections().chance()
                ? design.inspections().interval().orElse(Watch.AT_END)
                : Watch.CONTINUOUS;
        List<String> candidates = life.candidates(design.masking(), random);
        Observation seen = new Watch(span.entry(), span.end(), interval).record(life.age(), candidates);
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
