package org.unmask.life;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;

/** The choice of lifetime families. */
public final class FamilySettings {
    public static final Setting<Family> DISTRIBUTION = Setting.of("--distribution NAME", "Distribution")
            .help("One of " + names() + ".")
            .parsed(Families.WEIBULL.id(), FamilySettings::parse);

    /** Those that Model Selector tries, in the order of {@link Families#all()}. */
    public static final Setting<List<Family>> DISTRIBUTIONS = Setting.of("--distributions NAMES", "Distributions")
            .help("The families to try, as in weibull,lognormal (default: all).")
            .parsed("", FamilySettings::parseList);

    /** The one that a study fits in place of the true one. */
    public static final Setting<Optional<Family>> FITTED_DISTRIBUTION = Setting.of(
                    "--distribution NAME", "Fit another distribution")
            .help("Where the model has a choice of family: the one to fit (default: the true one).")
            .called("the distribution")
            .orUnset(Optional.empty(), (id, setting) -> Optional.of(parse(id, setting)));

    private FamilySettings() {}

    /** The family with this id, which the user entered for the given setting. */
    public static Family parse(String id, Object setting) {
        return Require.oneOf(Families.all(), Family::id, id, setting);
    }

    private static List<Family> parseList(String text, Object setting) {
        List<Family> named = Arrays.stream(text.split("[,;|\\s]+"))
                .filter(id -> !id.isEmpty())
                .map(id -> parse(id, setting))
                .toList();
        Require.that(text.isBlank() || !named.isEmpty(), setting, "at least one", "An empty list");
        return text.isBlank()
                ? Families.all()
                : Families.all().stream().filter(named::contains).toList();
    }

    private static String names() {
        return String.join(", ", Families.all().stream().map(Family::id).toList());
    }
}
