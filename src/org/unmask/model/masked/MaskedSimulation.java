package org.unmask.model.masked;

import java.util.List;
import java.util.stream.Stream;
import org.unmask.kind.simulate.ComponentSimulation;
import org.unmask.kind.simulate.DataColumns;
import org.unmask.kind.simulate.LifeGenerator;
import org.unmask.kind.simulate.SystemGenerator;
import org.unmask.kind.simulate.SystemType;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.system.ComponentModel;
import org.unmask.system.Structure;
import org.unmask.table.Column;

/** Simulates series systems of all the components. */
final class MaskedSimulation extends ComponentSimulation {
    private static final Setting<String> COMPONENTS = componentSetting("Components", "components");
    private static final String EXAMPLE = "pump=weibull(1.26, 994); seal=weibull(1.16, 909)";

    /** The columns of the lives as they are generated, which no setting changes. */
    private final List<Column> written = super.columns(Settings.DEFAULTS).written();

    MaskedSimulation() {
        super(
                "Series systems whose failures are narrowed to a set of candidates.",
                COMPONENTS,
                EXAMPLE,
                DiagnosedFailures.BY_CAUSE,
                DiagnosedFailures.TEARDOWNS);
    }

    /** A model that was fitted by cause brings its masking, unless the settings give one. */
    @Override
    public Settings complete(Settings settings, ComponentModel fitted, double oldestAge) {
        boolean isGiven = settings.get(LifeGenerator.MASKING) > 0
                || !settings.get(DiagnosedFailures.BY_CAUSE).isEmpty();
        return isGiven || fitted.masking().isEmpty()
                ? settings
                : settings.with(DiagnosedFailures.BY_CAUSE, DiagnosedFailures.text(fitted.masking()));
    }

    @Override
    public DataColumns columns(Settings settings) {
        DataColumns lives = super.columns(settings).without("structure", "components");
        var all = new DataColumns(withCause(lives.written()), withCause(lives.shown()));
        return settings.get(DiagnosedFailures.TEARDOWNS) > 0 ? all : all.without(DiagnosedFailures.CAUSE.name());
    }

    private static List<Column> withCause(List<Column> columns) {
        return Stream.concat(columns.stream(), Stream.of(DiagnosedFailures.CAUSE))
                .toList();
    }

    @Override
    public SystemGenerator generator(ComponentModel model, Settings settings) {
        var lives = new LifeGenerator(List.of(new SystemType("series", Structure.SERIES, model)), settings);
        return new DiagnosedFailures(lives, written, model, settings);
    }
}
