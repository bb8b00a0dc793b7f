package org.unmask.task.select;

import java.util.Arrays;
import java.util.List;
import org.unmask.kind.fit.FitSettings;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.model.bathtub.BathtubSettings;
import org.unmask.model.equivalent.EquivalentSettings;
import org.unmask.model.masked.MaskedSettings;
import org.unmask.model.srp.SrpSettings;
import org.unmask.setting.Require;

/**
 * The models to compare. Each kind holds the settings of its fitting analysis, which say how to read the table and fit
 * a candidate; their own choice of model and of Bayes or maximum likelihood is ignored.
 */
public sealed interface Candidates {
    List<Family> ALL_FAMILIES = Families.all();

    FitSettings fit();

    /** Reads families as users type them, {@code weibull, lognormal}; all of them if the text is blank. */
    static List<Family> parseFamilies(String text) {
        return text.isBlank()
                ? ALL_FAMILIES
                : Arrays.stream(text.split("[,;|\\s]+"))
                        .filter(name -> !name.isEmpty())
                        .map(name ->
                                Require.oneOf(Families.all(), Family::id, name, "the distributions (--distributions)"))
                        .toList();
    }

    private static List<Family> checked(List<Family> families) {
        Require.that(!families.isEmpty(), "the distributions (--distributions)", "at least one", "An empty list");
        return Families.all().stream().filter(families::contains).toList();
    }

    /** Lifetime families for the parts of a history table. */
    record Srp(SrpSettings base, List<Family> families) implements Candidates {
        public static final Srp DEFAULTS = new Srp(SrpSettings.DEFAULTS, ALL_FAMILIES);

        public Srp {
            families = checked(families);
        }

        @Override
        public FitSettings fit() {
            return base.fit();
        }
    }

    /**
     * Lifetime families for the components of a life table, first one family for all.
     *
     * @param commonShape whether also to try Weibull components with one shape
     * @param perComponent whether also to search for each component's own family
     */
    record Masked(MaskedSettings base, List<Family> families, boolean commonShape, boolean perComponent)
            implements Candidates {
        public static final Masked DEFAULTS = new Masked(MaskedSettings.DEFAULTS, ALL_FAMILIES, true, true);

        public Masked {
            families = checked(families);
        }

        @Override
        public FitSettings fit() {
            return base.fit();
        }
    }

    /** A rate for each component, one rate for all, and the rates that the settings share, if any. */
    record Equivalent(EquivalentSettings base) implements Candidates {
        @Override
        public FitSettings fit() {
            return base.fit();
        }
    }

    /** The bathtub, its three reductions and the power law. */
    record Bathtub(BathtubSettings base) implements Candidates {
        @Override
        public FitSettings fit() {
            return base.fit();
        }
    }
}
