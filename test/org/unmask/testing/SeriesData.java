package org.unmask.testing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.unmask.core.life.LifeData;
import org.unmask.core.life.LifeDataBuilder;
import org.unmask.core.lifetime.Family;
import org.unmask.core.lifetime.Lifetime;
import org.unmask.core.model.Component;
import org.unmask.core.model.ComponentModel;
import org.unmask.core.simulate.SystemLife;
import org.unmask.core.simulate.Watch;

/** Series systems and their simulated records. */
public final class SeriesData {
    /** The base system of Towell's Table 2. */
    public static final ComponentModel TOWELL = model(
            Family.WEIBULL.of(1.2576, 994.3661),
            Family.WEIBULL.of(1.1635, 908.9458),
            Family.WEIBULL.of(1.1308, 840.1141),
            Family.WEIBULL.of(1.1802, 940.1342),
            Family.WEIBULL.of(1.2034, 923.1631));

    private SeriesData() {}

    /** Components named from 1. */
    public static ComponentModel model(Lifetime... lives) {
        return ComponentModel.series(IntStream.range(0, lives.length)
                .mapToObj(j -> new Component(Integer.toString(j + 1), lives[j]))
                .toList());
    }

    /** The watches take turns. */
    public static LifeData draw(ComponentModel model, int systems, double masking, Watch... watches) {
        var random = new SplittableRandom(1);
        var builder = new LifeDataBuilder();
        for (int i = 0; i < systems; i++) {
            Watch watch = watches[i % watches.length];
            SystemLife life = SystemLife.draw(model, watch.entry(), random);
            builder.add(watch.record(life.age(), life.candidates(masking, random)));
        }
        List<String> names = model.components().stream().map(Component::name).toList();
        return builder.build(names, names::indexOf);
    }
}
