package org.unmask.kind.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.unmask.inference.Model;
import org.unmask.kind.fit.Summary;
import org.unmask.message.Text;

/**
 * A candidate's maximum likelihood. It keeps no data, so that many can be held at once.
 *
 * @param summary whose model is the candidate's name
 * @param doubts why it is not an ordinary maximum, in sentences
 */
public record CandidateFit<M extends Model>(Summary summary, M model, List<String> doubts) {
    /** With one doubt if the condition holds, and otherwise with none. */
    public static <M extends Model> CandidateFit<M> of(Summary summary, M model, boolean doubtful, String doubt) {
        return new CandidateFit<>(summary, model, doubtful ? List.of(doubt) : List.of());
    }

    /** A doubt for each life of an extended family whose added parameters have no maximum, and so no gain. */
    public static List<String> lacksOfMaximum(Model model, Map<String, Double> gains) {
        List<String> doubts = new ArrayList<>();
        model.lifetimes()
                .forEach((name, life) -> life.family()
                        .extension()
                        .filter(family -> !gains.containsKey(name))
                        .ifPresent(family -> doubts.add("%s the ordinary %s, since %s."
                                .formatted(
                                        model.lifetimes().size() == 1 ? "It is" : Text.quoted(name) + " has",
                                        family.base().title(),
                                        family.lackOfMaximum()))));
        return doubts;
    }

    public String name() {
        return summary.model();
    }

    public boolean isOrdinary() {
        return summary.converged() && doubts.isEmpty();
    }
}
