package org.unmask.kind.covariate;

import static org.unmask.kind.covariate.CovariateSettings.COVARIATE;
import static org.unmask.kind.covariate.CovariateSettings.USE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unmask.inference.FixedValues;
import org.unmask.inference.covariate.Covariate;
import org.unmask.inference.covariate.CovariateForm;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Require;

/**
 * Settles each covariate's form, levels and use condition for one group. A constant covariate is left out with a
 * warning. Collinear covariates, and a use condition whose life the failures do not bound, are refused. An effect that
 * is fixed or has a prior needs no support from the data.
 */
final class DesignBuilder {
    private static final int MOST_LEVELS = 100;

    private final CovariateSettings settings;
    private final UnitRows rows;
    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    DesignBuilder(CovariateSettings settings, UnitRows rows) {
        this.settings = settings;
        this.rows = rows;
    }

    DesignMatrix build() {
        List<DesignMatrix.Term> terms = new ArrayList<>();
        for (int column = 0; column < settings.choices().size(); column++) {
            var tally = new ColumnTally(rows, column);
            CovariateChoice choice = settings.choices().get(column);
            Optional<DesignMatrix.Term> term =
                    tally.units.length == 0 ? number(choice, column, tally) : category(choice.column(), column, tally);
            term.ifPresent(terms::add);
        }
        var spread = new EffectSpread(new DesignMatrix(rows, terms));
        warnings.addAll(spread.requireSeparable(settings::isKnown));
        return new DesignMatrix(rows, terms, spread.units(), warnings, notes);
    }

    private Optional<DesignMatrix.Term> number(CovariateChoice choice, int column, ColumnTally tally) {
        String name = choice.column();
        CovariateForm form = choice.form().orElse(CovariateForm.LINEAR);
        String of = " the covariate " + Text.quoted(name) + " in the form " + Require.id(form);
        String entered = settings.use().get(name);
        double use = entered == null ? tally.mean : Require.number(entered, USE + " of" + of);
        Require.that(form.allows(use), USE + " of" + of, form.domain(), use);
        Covariate covariate = Covariate.number(name, form, use, tally.least, tally.greatest);
        if (!settings.isKnown(covariate.effectNames().get(0))) {
            if (tally.isConstant()) {
                leaveOut(covariate, tally.least);
                return Optional.empty();
            }
            requireSpreadOfFailures(covariate, tally);
        }
        remarkOnDistance(covariate);
        if (form == CovariateForm.ARRHENIUS && Text.key(name).matches(".*(kelvin|fahrenheit).*|(temp|deg).*[kf]")) {
            warnings.add("The Arrhenius form takes degrees Celsius, but the name %s suggests another scale."
                            .formatted(Text.quoted(name))
                    + " If so, convert the column.");
        }
        return Optional.of(new DesignMatrix.Term(covariate, column, new int[0]));
    }

    private void leaveOut(Covariate covariate, double only) {
        String problem = "The covariate %s is constant: every unit has %s, so its effect cannot be estimated."
                .formatted(Text.quoted(covariate.name()), covariate.describe(only));
        if (covariate.use() != only) {
            throw new InputException(
                    problem + " Nothing follows for " + covariate.describe(covariate.use()) + ".",
                    "Add units with other values, or " + fixIt(covariate));
        }
        warnings.add(problem + " It was left out, and the results hold for that value alone.");
    }

    private static void requireSpreadOfFailures(Covariate covariate, ColumnTally tally) {
        if (tally.failsOnlyAtOneEnd()) {
            throw new InputException(
                    "All failures are at %s, the %s value of that covariate, so its effect has no estimate."
                            .formatted(
                                    covariate.describe(tally.leastFailed),
                                    tally.leastFailed == tally.least ? "least" : "greatest"),
                    "Observe the other units for longer, compare the values as a category (%s), or %s"
                            .formatted(COVARIATE.option(covariate.name() + ":category"), fixIt(covariate)));
        }
    }

    private static String fixIt(Covariate covariate) {
        return "give an effect that is known (%s)."
                .formatted(FixedValues.FIX.option(covariate.effectNames().get(0) + "=VALUE"));
    }

    private void remarkOnDistance(Covariate covariate) {
        boolean far = covariate.isFarOutside(covariate.use());
        String data = covariate.least() == covariate.greatest()
                ? "all at " + covariate.show(covariate.least())
                : covariate.show(covariate.least()) + " to " + covariate.show(covariate.greatest());
        String remark = "The use condition %s lies %soutside the data (%s). The results hold only if the same relation"
                + " and the same kind of failure hold there, which neither the data nor the limits can show.";
        if (covariate.distanceOutside(covariate.use()) > 0) {
            (far ? warnings : notes)
                    .add(remark.formatted(covariate.describe(covariate.use()), far ? "far " : "", data));
        }
    }

    private Optional<DesignMatrix.Term> category(String name, int column, ColumnTally tally) {
        int[] present = IntStream.range(0, tally.units.length)
                .filter(level -> tally.units[level] > 0)
                .toArray();
        if (present.length > MOST_LEVELS) {
            throw new InputException(
                    "The covariate %s has %s, and a category may have %d."
                            .formatted(Text.quoted(name), Text.count(present.length, "level"), MOST_LEVELS),
                    "Join levels, or if it is a number, remove any text from its column.");
        }
        int[] places = new int[tally.units.length];
        IntStream.range(0, present.length).forEach(place -> places[present[place]] = place);
        List<String> levels =
                IntStream.of(present).mapToObj(rows.levels().get(column)::get).toList();
        Covariate covariate = atUse(Covariate.category(name, levels, places[tally.commonestLevel()]));
        if (levels.size() == 1) {
            leaveOut(covariate, 0);
            return Optional.empty();
        }
        if (tally.hasFailures()) {
            remarkOnFailures(
                    covariate,
                    IntStream.of(present)
                            .mapToLong(level -> tally.failures[level])
                            .toArray());
        }
        return Optional.of(new DesignMatrix.Term(covariate, column, places));
    }

    private Covariate atUse(Covariate category) {
        String entered = settings.use().get(category.name());
        if (entered == null) {
            return category;
        }
        int level = category.findLevel(entered)
                .orElseThrow(() -> new InputException(
                        "No unit has the level %s of the covariate %s."
                                .formatted(Text.quoted(entered), Text.quoted(category.name())),
                        "Choose " + USE + " among " + Text.quotedList(category.levels()) + "."));
        return Covariate.category(category.name(), category.levels(), level);
    }

    private void remarkOnFailures(Covariate category, long[] failures) {
        List<String> effects = category.effectNames();
        if (failures[(int) category.use()] == 0 && !effects.stream().allMatch(settings::isKnown)) {
            throw new InputException(
                    "There are no failures at the use condition %s, so its life has no estimate."
                            .formatted(category.describe(category.use())),
                    "Choose a level with failures as " + USE + "; the fit then gives this one a lower limit.");
        }
        List<String> unfailed = IntStream.range(0, effects.size())
                .filter(effect -> failures[category.levelOf(effect)] == 0 && !settings.isKnown(effects.get(effect)))
                .mapToObj(effect -> category.show(category.levelOf(effect)))
                .toList();
        if (!unfailed.isEmpty()) {
            warnings.add(
                    "The covariate %s has no failures at the %s %s, so the data set only a lower limit on life there."
                            .formatted(
                                    Text.quoted(category.name()),
                                    unfailed.size() == 1 ? "level" : "levels",
                                    Text.quotedList(unfailed)));
        }
    }
}
