package org.unmask.testing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeDataBuilder;
import org.unmask.kind.simulate.ObservationSchedule;
import org.unmask.kind.simulate.SimulatedSystem;
import org.unmask.life.Families;
import org.unmask.life.Lifetime;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;

/** Series systems and their simulated records. */
public final class SeriesData {
    /** The base system of Towell's Table 2. */
    public static final ComponentModel TOWELL = model(
            Families.WEIBULL.of(1.2576, 994.3661),
            Families.WEIBULL.of(1.1635, 908.9458),
            Families.WEIBULL.of(1.1308, 840.1141),
            Families.WEIBULL.of(1.1802, 940.1342),
            Families.WEIBULL.of(1.2034, 923.1631));

    private SeriesData() {}

    /** Components named from 1. */
    public static ComponentModel model(Lifetime... lives) {
        return ComponentModel.series(IntStream.range(0, lives.length)
                .mapToObj(j -> new Component(Integer.toString(j + 1), lives[j]))
                .toList());
    }

    /** The watches take turns. */
    public static LifeData draw(ComponentModel model, int systems, double masking, ObservationSchedule... watches) {
        var random = new SplittableRandom(1);
        var builder = new LifeDataBuilder();
        for (int i = 0; i < systems; i++) {
            ObservationSchedule watch = watches[i % watches.length];
            SimulatedSystem life = SimulatedSystem.draw(model, watch.entry(), random);
            builder.add(watch.record(life.age(), life.candidates(masking, random)));
        }
        List<String> names = model.components().stream().map(Component::name).toList();
        return builder.build(names, names::indexOf);
    }
}
