package org.unmask.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unmask.kind.ModelKind;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.task.claims.ClaimsAnalysis;
import org.unmask.task.fit.FitAnalysis;
import org.unmask.task.forecast.ForecastSettings;
import org.unmask.task.predict.PredictorSettings;
import org.unmask.task.select.SelectorAnalysis;
import org.unmask.task.study.StudyAnalysis;
import org.unmask.task.warranty.NevadaAnalysis;
import org.unmask.task.warranty.WarrantyAnalysis;

/** Turns a command's messages into those that its node must give: the same words, with labels in place of flags. */
public final class DialogWording {
    /** A flag, and the value that is suggested for it, which ends with its brackets. */
    private static final Pattern FLAG = Pattern.compile("(--[a-z][a-z0-9-]*)(?: ((?!or --)[^()]+)(?=\\)))?");

    private DialogWording() {}

    /** For a command that is given as words separated by spaces. */
    public static UnaryOperator<String> of(String command) {
        List<Setting<?>> offered = offered(command.split(" +"));
        return message -> {
            String worded = FLAG.matcher(message).replaceAll(found -> {
                String value = found.group(2) == null ? "" : ": " + found.group(2);
                return Matcher.quoteReplacement(label(found.group(1), offered) + value);
            });
            // Words that only repeat the label are left out.
            for (Setting<?> setting : offered) {
                String label = '"' + setting.label() + '"';
                worded =
                        worded.replaceAll("(?i)" + Pattern.quote("the " + setting.label() + " (" + label + ")"), label);
            }
            return worded;
        };
    }

    /** Fails if the text holds a flag, or a reference to a setting that was never worded. */
    public static void assertWorded(String text) {
        assertThat(text).doesNotContainPattern("(?<![\\w-])--[a-z]|[\uFDD0-\uFDD2]");
    }

    private static String label(String flag, List<Setting<?>> offered) {
        return offered.stream()
                .filter(setting -> setting.flag().equals(flag))
                .map(setting -> '"' + setting.label() + '"')
                .findFirst()
                .orElseThrow(() -> new AssertionError("The command has no setting " + flag));
    }

    private static List<Setting<?>> offered(String[] words) {
        return switch (words[0]) {
            case "select" -> SelectorAnalysis.settings(kind(words[1]));
            case "simulate" -> StudyAnalysis.settings(kind(words[1]));
            case "warranty" -> Setting.join(WarrantyAnalysis.SETTINGS, NevadaAnalysis.SETTINGS);
            case "claims" -> Setting.join(ClaimsAnalysis.SETTINGS, ClaimsAnalysis.CHART_SETTINGS);
            case "forecast" -> ForecastSettings.ALL;
            case "predict" -> PredictorSettings.ALL;
            default -> FitAnalysis.settings(kind(words[0]));
        };
    }

    private static ModelKind<?, ?> kind(String id) {
        return Require.oneOf(ModelKinds.all(), ModelKind::id, id, "the kind");
    }
}
