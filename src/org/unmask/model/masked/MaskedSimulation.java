package org.unmask.model.masked;

import java.util.List;
import org.unmask.kind.simulate.ComponentSimulation;
import org.unmask.kind.simulate.DataColumns;
import org.unmask.kind.simulate.LifeGenerator;
import org.unmask.kind.simulate.SystemGenerator;
import org.unmask.kind.simulate.SystemType;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.system.ComponentModel;
import org.unmask.system.Structure;

/** Simulates series systems of all the components. */
final class MaskedSimulation extends ComponentSimulation {
    private static final Setting<String> COMPONENTS = componentSetting("Components", "components");
    private static final String EXAMPLE = "pump=weibull(1.26, 994); seal=weibull(1.16, 909)";

    MaskedSimulation() {
        super("Series systems whose failures are narrowed to a set of candidates.", COMPONENTS, EXAMPLE);
    }

    @Override
    public DataColumns columns(Settings settings) {
        return super.columns(settings).without("structure", "components");
    }

    @Override
    public SystemGenerator generator(ComponentModel model, Settings settings) {
        return new LifeGenerator(List.of(new SystemType("series", Structure.SERIES, model)), settings);
    }
}
