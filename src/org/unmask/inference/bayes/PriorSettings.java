package org.unmask.inference.bayes;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Setting;

/** The user's priors. */
public final class PriorSettings {
    public static final Setting<List<PriorChoice>> PRIOR = Setting.of(
                    "--prior PRIOR",
                    "Priors",
                    "A prior, as in 'shape=gamma(4,0.5)' or 'pump.scale=uniform(100,5000)'; repeat it for more. One of "
                            + PriorText.FORMS + ".")
            .key("priors")
            .called("a prior")
            .lines(PriorSettings::parse);

    private PriorSettings() {}

    private static List<PriorChoice> parse(List<String> lines) {
        List<PriorChoice> choices = lines.stream().map(PriorChoice::parse).toList();
        Set<String> labels = new HashSet<>();
        for (PriorChoice choice : choices) {
            if (!labels.add(choice.label())) {
                throw new InputException(
                        Text.quoted(choice.label()) + " has two priors.",
                        "Remove one of them (" + PRIOR.option() + ").");
            }
        }
        return choices;
    }
}
