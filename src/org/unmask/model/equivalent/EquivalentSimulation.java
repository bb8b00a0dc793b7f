package org.unmask.model.equivalent;

import java.util.List;
import org.unmask.kind.simulate.ComponentSimulation;
import org.unmask.kind.simulate.LifeGenerator;
import org.unmask.kind.simulate.SystemGenerator;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.system.ComponentModel;

/** Simulates a mix of systems that are built from the components in different ways. */
public final class EquivalentSimulation extends ComponentSimulation {
    public static final Setting<List<SystemLayout>> MIX = Setting.of(
                    "--mix LIST",
                    "Mix of systems",
                    "The kinds of system, which take turns, as in 'series, 2-of-3, parallel(1|3)'.")
            .parsed(SystemLayout.USUAL_MIX, SystemLayout::parseMix);

    static final Setting<String> COMPONENTS = componentSetting("Components with constant rates", "rates");
    private static final String EXAMPLE = "1=exponential(0.8); 2=exponential(1.2); 3=exponential(2)";

    EquivalentSimulation() {
        super("A mix of series, parallel and k-out-of-n systems.", COMPONENTS, EXAMPLE, MIX);
    }

    @Override
    public SystemGenerator generator(ComponentModel model, Settings settings) {
        List<SystemLayout> mix = settings.get(MIX);
        return new LifeGenerator(
                mix.stream().map(layout -> layout.build(model, MIX)).toList(), settings);
    }
}
