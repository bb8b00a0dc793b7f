package org.unmask.kind.covariate;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.unmask.inference.Estimate;
import org.unmask.inference.covariate.Covariate;
import org.unmask.inference.covariate.CovariateForm;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.GroupFit;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.table.Role;

/** What the covariates do, in an engineer's words. */
record CovariateFindings(Estimation<?> estimation, GroupFit<?> group) {
    private static final int MOST_TOLD = 8;

    /** The chance that a true model is warned of, which the tests of its assumptions share. */
    private static final double FALSE_ALARMS = 0.01;

    /** From this many tests of effects on, a chance finding is likely enough to mention. */
    private static final int MANY_TESTS = 6;

    void add(List<ComponentEffect> effects, List<LevelTests> levels) {
        Effects fitted = estimation.model().effects();
        String use = fitted.describe(fitted.useCondition());
        group.findingsHoldFor("a unit with " + use + " (the use condition)")
                .note("All parameters but the effects, and all lives and reliabilities, are for " + use + ".");
        List<ComponentEffect> estimated = effects.stream()
                .filter(effect -> !effect.ratios().stream().allMatch(LifeRatio::isFixed))
                .toList();
        List<ComponentEffect> clear = estimated.stream().filter(this::isClear).toList();
        clear.stream().limit(MOST_TOLD).map(this::sentence).forEach(group::finding);
        if (clear.size() > MOST_TOLD) {
            group.finding(
                    "The table of effects has " + Text.count(clear.size() - MOST_TOLD, "more clear effect") + ".");
        }
        tellUnclear(estimated.stream().filter(effect -> !isClear(effect)).toList());
        tellAssumptions(levels);
        if (estimated.size() >= MANY_TESTS) {
            group.note("Of the %d effects tested, each that is not real has a chance of %s of looking clear."
                    .formatted(estimated.size(), Text.percent(level())));
        }
        if (EffectEstimates.areWaldLimits(estimation)) {
            group.note("There are too many effects to profile each, so their limits are Wald's.");
        }
    }

    private double level() {
        return 1 - estimation.settings().confidence();
    }

    /**
     * Limits that include no effect overrule the test, since they may allow for few failures or for a prior, and the
     * test does not.
     */
    private boolean isClear(ComponentEffect effect) {
        boolean byTest = effect.test().pValue() < level();
        if (effect.ratios().size() > 1) {
            return byTest;
        }
        LifeRatio only = effect.ratios().get(0);
        if (Double.isNaN(only.effect().lower()) || Double.isNaN(only.effect().upper())) {
            return byTest;
        }
        return only.excludesOne()
                && (byTest || estimation.isBayes() || !effect.test().isMade());
    }

    private String sentence(ComponentEffect effect) {
        String life = life(effect);
        String p = effect.test().isMade() && !estimation.isBayes()
                ? "; " + effect.test().describe()
                : "";
        List<LifeRatio> ratios = effect.ratios();
        if (ratios.size() == 1) {
            LifeRatio only = ratios.get(0);
            return "With %s, %s is %s%s.%s"
                    .formatted(only.change(), life, times(only.ratio()), p, physics(effect.covariate(), only));
        }
        Comparator<LifeRatio> byStrength = Comparator.comparingDouble(LifeRatio::plainness);
        LifeRatio plainest = ratios.stream().max(byStrength).orElseThrow();
        return "The levels of %s differ in %s%s. The plainest difference: with %s, it is %s."
                .formatted(effect.covariate().name(), life, p, plainest.change(), times(plainest.ratio()));
    }

    private String life(ComponentEffect effect) {
        return hasOneComponent() ? "life" : "the life of " + Text.quoted(effect.component());
    }

    private boolean hasOneComponent() {
        return estimation.model().effects().components().size() == 1;
    }

    private String times(Estimate ratio) {
        String level = Text.percent(estimation.settings().confidence());
        String lower = Text.number(ratio.lower());
        String upper = Text.number(ratio.upper());
        if (Double.isNaN(ratio.value()) && ratio.status() == Estimate.Status.UNBOUNDED) {
            return (ratio.lower() > 0 ? "at least " + lower : "at most " + upper) + " times as long (" + level
                    + " limit)";
        }
        String limits = Double.isFinite(ratio.lower() + ratio.upper())
                ? " (%s limits %s to %s)".formatted(level, lower, upper)
                : "";
        return Double.isNaN(ratio.value()) ? "not identified" : Text.number(ratio.value()) + " times as long" + limits;
    }

    private String physics(Covariate covariate, LifeRatio ratio) {
        String effect = estimation.settings().describe(ratio.effect());
        if (covariate.form() == CovariateForm.ARRHENIUS) {
            return " The activation energy in eV is " + effect + ".";
        }
        return covariate.form() == CovariateForm.LOG
                ? " Life goes as %s to the power %s.".formatted(covariate.name(), effect)
                : "";
    }

    private void tellUnclear(List<ComponentEffect> unclear) {
        if (unclear.size() == 1 && unclear.get(0).ratios().size() == 1) {
            ComponentEffect effect = unclear.get(0);
            group.finding("There is no clear effect of " + effect.covariate().name() + ". " + sentence(effect));
        } else if (!unclear.isEmpty()) {
            List<String> pairs = unclear.stream()
                    .map(effect -> "of " + effect.covariate().name()
                            + (hasOneComponent() ? "" : " on " + Text.quoted(effect.component())))
                    .toList();
            group.finding("There is no clear effect " + Text.list(pairs) + "; the limits show how large one could be.");
        }
    }

    private void tellAssumptions(List<LevelTests> levels) {
        long made = levels.stream()
                .flatMap(each -> Stream.of(each.form(), each.equalShapes()))
                .filter(NestedTest::isMade)
                .count();
        double plainlyWrong = FALSE_ALARMS / Math.max(1, made);
        for (LevelTests each : levels) {
            String misfit = "lives at the values of %s do not follow the %s form (%s)"
                    .formatted(
                            each.covariate().name(),
                            Require.id(each.covariate().form()),
                            each.form().describe());
            if (each.form().pValue() < plainlyWrong) {
                group.warning("The " + misfit + ", so do not rely on it between or beyond them. Try another form, or"
                        + " leave out a level at which units fail in another way.");
            } else if (each.form().pValue() < level()) {
                group.finding("There is some sign that the " + misfit + ".");
            }
            if (each.equalShapes().pValue() < plainlyWrong) {
                group.warning("The shape differs between the %s (%s), so no one ratio of lives holds at all ages."
                                .formatted(levelsOf(each), each.equalShapes().describe())
                        + " Units may fail in different ways; to fit each level by itself, choose "
                        + Role.GROUP.setting() + ".");
            }
        }
        tellShapes("some", levels, plainlyWrong, level());
        tellShapes("no clear", levels, Math.max(plainlyWrong, level()), Double.POSITIVE_INFINITY);
    }

    /** Of the tests of equal shapes whose p-values lie in a range. */
    private void tellShapes(String strength, List<LevelTests> levels, double from, double below) {
        List<String> tested = levels.stream()
                .filter(each -> each.equalShapes().pValue() >= from
                        && each.equalShapes().pValue() < below)
                .map(each -> "the " + levelsOf(each) + " (" + each.equalShapes().describe() + ")")
                .toList();
        if (!tested.isEmpty()) {
            group.finding("There is %s sign that the shape differs between %s."
                    .formatted(strength, String.join(", or between ", tested)));
        }
    }

    private static String levelsOf(LevelTests tests) {
        return (tests.isBanded() ? "low, middle and high values of " : "levels of ")
                + tests.covariate().name();
    }
}
