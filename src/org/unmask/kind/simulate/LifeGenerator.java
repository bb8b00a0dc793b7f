package org.unmask.kind.simulate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.unmask.data.life.LifeStatus;
import org.unmask.data.life.Observation;
import org.unmask.kind.simulate.ObservationWindow.AgeDistribution;
import org.unmask.message.InputException;
import org.unmask.numerics.Roots;
import org.unmask.result.Figure;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.system.SystemLife;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** Makes a life table: one row for each system. */
public final class LifeGenerator implements SystemGenerator {
    public static final Setting<Double> MASKING = Setting.of("--masking P", "Masking probability")
            .help("The chance that a component which is not the cause is a candidate too.")
            .number(0, LifeGenerator::requireProbability);

    /** Without it, the only inspection is at the end of observation. */
    public static final Setting<OptionalDouble> INSPECT_EVERY = Setting.of("--inspect-every AGE", "Inspection interval")
            .help("Failures are only found at inspections this far apart.")
            .optionalNumber(Require::positive);

    /** Without it, all systems are inspected if there is an interval, and else none. */
    public static final Setting<OptionalDouble> INSPECTED = Setting.of("--inspected SHARE", "Share inspected")
            .help("The share of systems whose failure is only found at an inspection, or at the end.")
            .optionalNumber(LifeGenerator::requireProbability);

    static final List<Setting<?>> DESIGN =
            List.of(MASKING, ObservationWindow.CENSOR_QUANTILE, ObservationWindow.ENTRY, INSPECT_EVERY, INSPECTED);

    private static final int MOST_TYPES_DRAWN = 4;
    private static final List<String> STATUS_WORDS =
            Stream.of(LifeStatus.values()).map(Require::id).toList();

    /**
     * A type of system in the mix, with the cells that describe it.
     *
     * @param latest the age at which the censoring quantile ends its observation
     */
    private record Member(SystemType type, String structure, String components, double latest) {}

    private final ObservationWindow window;
    private final double masking;
    private final double inspectionInterval;
    private final double shareInspected;
    private final List<Member> mix;

    /** The types of system take turns. */
    public LifeGenerator(List<SystemType> types, Settings settings) {
        OptionalDouble interval = settings.get(INSPECT_EVERY);
        window = ObservationWindow.of(settings);
        masking = settings.get(MASKING);
        inspectionInterval = interval.orElse(ObservationSchedule.AT_END);
        shareInspected = settings.get(INSPECTED).orElse(interval.isPresent() ? 1 : 0);
        if (shareInspected > 0 && interval.isEmpty() && window.isEndless()) {
            throw new InputException(
                    "Systems are to be inspected (" + INSPECTED.option() + "), but at no age.",
                    "Set " + INSPECT_EVERY + ", or " + ObservationWindow.END + ".");
        }
        mix = types.stream().map(this::member).toList();
    }

    private static void requireProbability(double value, Object setting) {
        Require.that(value >= 0 && value <= 1, setting, "from 0 to 1", value);
    }

    static DataColumns columns(Settings settings) {
        TableSpec all = TableSpec.of("data")
                .integer("system")
                .text("structure", "components")
                .number("time")
                .text("status", "candidates")
                .number("last_ok", "entry", "true_time")
                .text("true_cause");
        return new DataColumns(all.columns(), all.columns())
                .onlyIf(settings.get(INSPECT_EVERY).isPresent(), "last_ok")
                .onlyIf(settings.get(ObservationWindow.ENTRY).isPresent(), "entry");
    }

    private Member member(SystemType type) {
        OptionalDouble share = window.censorQuantile();
        double latest = share.isPresent() ? quantile(type, share.getAsDouble()) : Double.POSITIVE_INFINITY;
        String components = String.join("|", type.model().lifetimes().keySet());
        return new Member(type, type.structure().toString(), components, latest);
    }

    private static double quantile(SystemType type, double share) {
        return SimulatedSystem.requireDefined(Roots.invert(SystemLife.of(type.model())::failureProbability, share, 1));
    }

    private Member inTurn(long system) {
        return mix.get((int) ((system - 1) % mix.size()));
    }

    @Override
    public int write(long system, RandomGenerator random, Rows.Sink sink) {
        Member member = inTurn(system);
        ObservationWindow.Span span = window.draw(member.latest, random);
        SimulatedSystem life = SimulatedSystem.draw(member.type.model(), span.entry(), random);
        double interval = random.nextDouble() < shareInspected ? inspectionInterval : ObservationSchedule.CONTINUOUS;
        List<String> candidates = life.candidates(masking, random);
        Observation seen = new ObservationSchedule(span.entry(), span.end(), interval).record(life.age(), candidates);
        boolean failed = seen.status().isFailure();
        sink.add(
                system,
                member.structure,
                member.components,
                seen.time(),
                STATUS_WORDS.get(seen.status().ordinal()),
                failed ? String.join("|", candidates) : null,
                seen.status() == LifeStatus.FAILED_BEFORE ? (Double) seen.lastOk() : null,
                seen.entry(),
                failed ? (Double) life.age() : null,
                failed ? member.type.model().components().get(life.cause()).name() : null);
        return failed ? 1 : 0;
    }

    @Override
    public double horizon() {
        double lastFailure = mix.stream()
                .mapToDouble(member -> Math.min(member.latest, quantile(member.type, AgeDistribution.NEARLY_ALL)))
                .max()
                .orElseThrow();
        return window.end().map(end -> Math.min(lastFailure, end.greatest())).orElse(lastFailure);
    }

    @Override
    public List<Supplier<Figure>> figures(OutputTable table, long systems) {
        Map<String, SystemType> types = new LinkedHashMap<>();
        mix.stream().limit(systems).forEach(member -> types.putIfAbsent(member.type.name(), member.type));
        Function<SystemType, Supplier<Figure>> chart =
                type -> () -> PreviewFigures.reliability(rowsOf(type, table), type);
        return types.values().stream().limit(MOST_TYPES_DRAWN).map(chart).toList();
    }

    private OutputTable rowsOf(SystemType type, OutputTable table) {
        Rows rows = sink -> table.rows().writeTo(cells -> {
            if (inTurn((Long) cells[0]).type.name().equals(type.name())) {
                sink.add(cells);
            }
        });
        return new OutputTable(table.spec(), rows);
    }
}
