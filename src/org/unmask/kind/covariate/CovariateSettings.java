package org.unmask.kind.covariate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.unmask.data.history.History;
import org.unmask.data.life.LifeData;
import org.unmask.inference.FixedValues;
import org.unmask.inference.ParameterName;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.CovariateColumn;

/**
 * The covariates that the user chose, before any data are at hand.
 *
 * @param use the use condition as it was entered, by column; a covariate may have none
 * @param known the parameters that need not follow from the data, since they are fixed or have the user's own prior
 */
public record CovariateSettings(List<CovariateChoice> choices, Map<String, String> use, List<ParameterName> known) {
    public static final CovariateSettings NONE = new CovariateSettings(List.of(), Map.of(), List.of());

    public static final Setting<List<CovariateChoice>> COVARIATE = Setting.of("--covariate NAME[:FORM]", "Covariates")
            .help("A column on which life depends; repeat it for more. FORM is linear, log (inverse power law),"
                    + " arrhenius (degrees Celsius) or category; without it numbers are linear and text a category.")
            .key("covariates")
            .called("a covariate")
            .lines(CovariateSettings::parseChoices);

    public static final Setting<List<String>> USE = Setting.of("--use NAME=VALUE", "Use condition")
            .help("A covariate's value at which all else is reported (default: its mean, or its commonest level).")
            .key("useCondition")
            .lines(lines -> lines);

    /** What a kind offers once its fits take covariates and fixed values. */
    public static final List<Setting<?>> WITH_FIXED_VALUES = List.of(COVARIATE, USE, FixedValues.FIX);

    public static CovariateSettings of(Settings settings) {
        List<CovariateChoice> choices = settings.get(COVARIATE);
        List<ParameterName> known = new ArrayList<>();
        settings.get(FixedValues.FIX).all().forEach(held -> known.add(held.name()));
        BayesSettings bayes = BayesSettings.of(settings);
        if (bayes.isBayes()) {
            bayes.priors().forEach(prior -> known.add(new ParameterName(prior.component(), prior.parameter())));
        }
        List<String> names = choices.stream().map(CovariateChoice::column).toList();
        return new CovariateSettings(choices, valuesByName(settings, USE, names), List.copyOf(known));
    }

    private static List<CovariateChoice> parseChoices(List<String> lines) {
        List<CovariateChoice> choices = lines.stream()
                .map(line -> CovariateChoice.parse(line, COVARIATE))
                .toList();
        Set<String> columns = new HashSet<>();
        for (CovariateChoice choice : choices) {
            if (!columns.add(choice.column().toLowerCase(Locale.ROOT))) {
                throw new InputException(
                        "The covariate " + Text.quoted(choice.column()) + " is chosen twice.",
                        "Remove one (" + COVARIATE.option() + "). For a second form of it, add a copy of its column.");
            }
        }
        return choices;
    }

    /** Splits lines like {@code NAME=VALUE}, each for another of the covariates. Both sides may hold any character. */
    public static Map<String, String> valuesByName(Settings settings, Setting<List<String>> lines, List<String> names) {
        Map<String, String> values = new HashMap<>();
        for (String line : settings.get(lines)) {
            String name = names.stream()
                    .filter(known -> line.regionMatches(true, 0, known, 0, known.length())
                            && line.substring(known.length()).strip().startsWith("="))
                    .max(Comparator.comparingInt(String::length))
                    .orElseThrow(() -> forNoCovariate(line, lines, names));
            String value = line.substring(line.indexOf('=', name.length()) + 1).strip();
            if (values.put(name, value) != null) {
                throw new InputException(
                        "The covariate " + Text.quoted(name) + " is given twice in " + lines + ".", "Remove one.");
            }
        }
        return Map.copyOf(values);
    }

    private static InputException forNoCovariate(String line, Setting<?> setting, List<String> names) {
        return new InputException(
                Text.quoted(line) + " in " + setting + " gives no value to a covariate.",
                names.isEmpty()
                        ? "There is none; add " + COVARIATE + " first."
                        : "Write it as NAME=VALUE, with a name among " + Text.quotedList(names) + ".");
    }

    public boolean isEmpty() {
        return choices.isEmpty();
    }

    /** What a reader is to take from the table. */
    public List<CovariateColumn> columns() {
        return choices.stream().map(CovariateChoice::toRead).toList();
    }

    /** The design of one group, with a row for each row of the data. See {@link DesignBuilder} for what is refused. */
    public DesignMatrix design(LifeData data) {
        return designOfSamples(List.of(data));
    }

    /** The same for the rows of one sample after another. */
    public DesignMatrix designOfSamples(List<LifeData> samples) {
        return isEmpty() ? DesignMatrix.NONE : new DesignBuilder(this, UnitRows.ofLives(samples)).build();
    }

    /** The same with a row for each system, in the order of the list. */
    public DesignMatrix design(List<History> fleet) {
        return isEmpty() ? DesignMatrix.NONE : new DesignBuilder(this, UnitRows.ofHistories(fleet)).build();
    }

    /** Whether the data need not tell an effect, for any component. */
    boolean isKnown(String effect) {
        return known.stream().anyMatch(name -> name.covers(name.component(), effect));
    }
}
