package org.unmask.life;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/**
 * The lifetime families that can be chosen: the built-in ones, and those named in a file {@code
 * META-INF/services/org.unmask.life.Family} on the class path. In OSGi, that file is in this bundle or a fragment of
 * it.
 */
public final class Families {
    public static final Family EXPONENTIAL = Exponential.FAMILY;
    public static final Family WEIBULL = new Weibull();
    public static final Family GAMMA = Gamma.FAMILY;
    public static final Family LOGNORMAL = new Lognormal();
    public static final Family LOGLOGISTIC = new LogLogistic();
    public static final Family LFR = LinearFailureRate.FAMILY;
    public static final ExtendedFamily WEIBULL3 = new Threshold(WEIBULL);
    public static final ExtendedFamily LOGNORMAL3 = new Threshold(LOGNORMAL);
    public static final ExtendedFamily GENGAMMA = new GeneralizedGamma(WEIBULL);
    public static final ExtendedFamily WEIBULL_DEFECTIVE = new Defective(WEIBULL);
    public static final ExtendedFamily WEIBULL_MIXTURE = new Mixture(WEIBULL);

    private static final List<Family> ALL = load(Family.class.getClassLoader());

    private Families() {}

    /** In the order in which they are offered and compared. */
    public static List<Family> all() {
        return ALL;
    }

    /** Those that extend no other, which Model Selector always tries. */
    public static List<Family> basic() {
        return ALL.stream().filter(family -> family.extension().isEmpty()).toList();
    }

    static List<Family> load(ClassLoader loader) {
        List<Family> families = new ArrayList<>(List.of(EXPONENTIAL, WEIBULL, GAMMA, LOGNORMAL, LOGLOGISTIC, LFR));
        families.addAll(List.of(WEIBULL3, LOGNORMAL3, GENGAMMA, WEIBULL_DEFECTIVE, WEIBULL_MIXTURE));
        for (Family added : ServiceLoader.load(Family.class, loader)) {
            if (families.stream().anyMatch(family -> family.id().equals(added.id()))) {
                throw new IllegalStateException("%s cannot be added: there is already a family named %s."
                        .formatted(added.getClass().getName(), added.id()));
            }
            families.add(added);
        }
        return List.copyOf(families);
    }
}
