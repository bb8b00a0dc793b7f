package org.unmask.life;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;

/** The choice of lifetime families. */
public final class FamilySettings {
    public static final Setting<Family> DISTRIBUTION = Setting.of("--distribution NAME", "Distribution")
            .help("One of " + names(Families.all()) + ".")
            .parsed(Families.WEIBULL.id(), FamilySettings::parse);

    /** Those that Model Selector tries, in the order of {@link Families#all()}. */
    public static final Setting<List<Family>> DISTRIBUTIONS = Setting.of("--distributions NAMES", "Distributions")
            .help("The families to try, as in weibull,lognormal, or all (default: " + names(Families.basic())
                    + ", and the others if the best of these does not fit).")
            .parsed("", FamilySettings::parseList);

    /** The one that a study fits in place of the true one. */
    public static final Setting<Optional<Family>> FITTED_DISTRIBUTION = Setting.of(
                    "--distribution NAME", "Fit another distribution")
            .help("Where the model has a choice of family: the one to fit (default: the true one).")
            .called("the distribution")
            .orUnset(Optional.empty(), (id, setting) -> Optional.of(parse(id, setting)));

    private static final String ALL = "all";

    private FamilySettings() {}

    /** These settings with every family to be tried; empty if the user has chosen the families. */
    public static Optional<Settings> withAllFamilies(Settings settings) {
        boolean isChosen = !settings.texts().getOrDefault(DISTRIBUTIONS, "").isBlank();
        return isChosen ? Optional.empty() : Optional.of(settings.with(DISTRIBUTIONS, ALL));
    }

    /** The family with this id, which the user entered for the given setting. */
    public static Family parse(String id, Object setting) {
        return Require.oneOf(Families.all(), Family::id, id, setting);
    }

    private static List<Family> parseList(String text, Object setting) {
        if (text.strip().equalsIgnoreCase(ALL)) {
            return Families.all();
        }
        List<Family> named = Arrays.stream(text.split("[,;|\\s]+"))
                .filter(id -> !id.isEmpty())
                .map(id -> parse(id, setting))
                .toList();
        Require.that(text.isBlank() || !named.isEmpty(), setting, "at least one", "An empty list");
        return text.isBlank()
                ? Families.basic()
                : Families.all().stream().filter(named::contains).toList();
    }

    private static String names(List<Family> families) {
        return String.join(", ", families.stream().map(Family::id).toList());
    }
}
