package org.unmask.testing;

import java.util.List;
import java.util.stream.Stream;
import org.unmask.life.Families;
import org.unmask.life.Family;

/** The built-in families, and two that use the public API alone, under ids that no built-in family will take. */
public final class TestFamilies {
    public static final Family RAYLEIGH = new Rayleigh();
    public static final Family BURR = new Burr();

    private TestFamilies() {}

    public static List<Family> added() {
        return List.of(RAYLEIGH, BURR);
    }

    public static List<Family> all() {
        return Stream.concat(Families.all().stream(), added().stream()).toList();
    }
}
