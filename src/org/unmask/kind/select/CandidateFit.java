package org.unmask.kind.select;

import java.util.List;
import org.unmask.inference.Model;
import org.unmask.kind.fit.Summary;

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

    public String name() {
        return summary.model();
    }

    public boolean isOrdinary() {
        return summary.converged() && doubts.isEmpty();
    }
}
