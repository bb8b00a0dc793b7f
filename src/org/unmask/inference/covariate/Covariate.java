package org.unmask.inference.covariate;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.unmask.message.Text;

/**
 * Something in which units differ, and on which their lives depend. A <em>value</em> is a number in the user's unit, or
 * for a category the index of a level. A number has one effect, and a category one for each level but that in use.
 *
 * @param name that of its column
 * @param levels empty unless it is a category
 * @param use the value at which a model's own parameters hold
 * @param least the least value in the data
 */
public record Covariate(
        String name, CovariateForm form, List<String> levels, double use, double least, double greatest) {
    private static final String EFFECT = "effect[";

    /** A value is far from the data if it lies beyond them by more than this share of their range. */
    private static final double FAR = 0.5;

    /** Throws {@link IllegalArgumentException}, worded for the user. */
    public Covariate {
        levels = List.copyOf(levels);
        boolean valid = form == CovariateForm.CATEGORY
                ? use >= 0 && use < levels.size() && levels.stream().distinct().count() == levels.size()
                : levels.isEmpty() && form.allows(use) && form.allows(least) && form.allows(greatest);
        if (!valid || least > greatest) {
            throw new IllegalArgumentException(
                    "The covariate %s must be %s.".formatted(Text.quoted(name), form.domain()));
        }
    }

    public static Covariate number(String name, CovariateForm form, double use, double least, double greatest) {
        return new Covariate(name, form, List.of(), use, least, greatest);
    }

    public static Covariate category(String name, List<String> levels, int use) {
        return new Covariate(name, CovariateForm.CATEGORY, levels, use, 0, levels.size() - 1);
    }

    /** Whether a parameter's name is that of an effect. */
    public static boolean isEffect(String parameter) {
        return parameter.startsWith(EFFECT) && parameter.endsWith("]");
    }

    /** The parameter name of a number's effect, given its name, or of a level's, given as {@code NAME=LEVEL}. */
    public static String effectName(String subject) {
        return EFFECT + subject + "]";
    }

    public boolean isCategory() {
        return form == CovariateForm.CATEGORY;
    }

    public int effectCount() {
        return isCategory() ? levels.size() - 1 : 1;
    }

    /** Its rows of the parameters table: {@code effect[load]}, or {@code effect[plant=B]} and so on. */
    public List<String> effectNames() {
        return IntStream.range(0, effectCount())
                .mapToObj(effect -> effectName(isCategory() ? name + "=" + levels.get(levelOf(effect)) : name))
                .toList();
    }

    /** The level to which one of a category's effects belongs. */
    public int levelOf(int effect) {
        return effect < use ? effect : effect + 1;
    }

    /** What one of its effects is multiplied by at a value. It is 0 at the use condition. */
    public double multiplier(int effect, double value) {
        if (isCategory()) {
            return value == levelOf(effect) ? 1 : 0;
        }
        return form.transform(value) - form.transform(use);
    }

    /** The index of a level, which may be written in another case, or if it is a number, with other decimals. */
    public OptionalInt findLevel(String text) {
        int exact = levels.indexOf(text.strip());
        if (exact >= 0) {
            return OptionalInt.of(exact);
        }
        String plain = withoutNeedlessDecimals(text.strip());
        return IntStream.range(0, levels.size())
                .filter(level -> withoutNeedlessDecimals(levels.get(level)).equalsIgnoreCase(plain))
                .findFirst();
    }

    private static String withoutNeedlessDecimals(String text) {
        return text.matches("-?\\d+\\.\\d*") ? text.replaceFirst("\\.?0*$", "") : text;
    }

    /** How far a value lies outside the data, as a multiple of their range after the form's transformation. */
    public double distanceOutside(double value) {
        double nearest = Math.max(least, Math.min(greatest, value));
        double range = Math.abs(form.transform(greatest) - form.transform(least));
        return nearest == value ? 0 : Math.abs(form.transform(value) - form.transform(nearest)) / range;
    }

    public boolean isFarOutside(double value) {
        return distanceOutside(value) > FAR;
    }

    /** A value as a table shows it. */
    public String show(double value) {
        return isCategory() ? levels.get((int) value) : Text.number(value);
    }

    /** A value as it stands in a sentence: {@code celsius 130}, or {@code plant "B"}. */
    public String describe(double value) {
        return name + " " + (isCategory() ? Text.quoted(show(value)) : show(value));
    }
}
