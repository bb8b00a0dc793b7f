package org.unmask.testing;

import java.util.List;
import java.util.stream.Stream;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;

/** The basic families, and two that use the public API alone, under ids that no built-in family will take. */
public final class TestFamilies {
    public static final Family RAYLEIGH = new Rayleigh();
    public static final Family BURR = new Burr();

    private TestFamilies() {}

    public static List<Family> added() {
        return List.of(RAYLEIGH, BURR);
    }

    /** Members of the extended families that are not members of their base, with lives near 1. */
    public static List<Lifetime> extendedLives() {
        return List.of(
                Families.WEIBULL3.of(2.4, 1.1, 0.2),
                Families.LOGNORMAL3.of(-0.2, 0.7, 0.2),
                Families.GENGAMMA.of(0.1, 0.6, 2.5),
                Families.GENGAMMA.of(0.1, 0.6, 0.18),
                Families.GENGAMMA.of(0.1, 0.6, 0),
                Families.GENGAMMA.of(0.1, 0.6, -0.06),
                Families.GENGAMMA.of(0.1, 0.6, -0.9),
                Families.WEIBULL_DEFECTIVE.of(0.6, 1.7, 0.8),
                Families.WEIBULL_MIXTURE.of(0.3, 0.9, 0.4, 3, 1.6));
    }

    public static List<Family> all() {
        return Stream.concat(Families.basic().stream(), added().stream()).toList();
    }
}
