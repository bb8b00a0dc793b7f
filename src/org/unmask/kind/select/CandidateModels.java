package org.unmask.kind.select;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.result.Figure;

/**
 * The models that are compared for one group, and how data like the group's are simulated and checked.
 *
 * @param <D> the data of one group
 */
public interface CandidateModels<D, M extends Model> {
    D data();

    /** The simplest first. */
    List<CandidateModel<D, M>> candidates();

    /** One more candidate, if a search from those already fitted finds any. */
    default Optional<CandidateModel<D, M>> search(List<CandidateFit<M>> fitted, Execution execution) {
        return Optional.empty();
    }

    /** What to tell the reader about the candidates. */
    default List<String> notes() {
        return List.of();
    }

    /** The pairs to test; one whose candidates were not both fitted is passed over. */
    List<Nesting> nestings();

    /** Whether a fit takes too long to repeat hundreds of times. It depends on the data alone, never on a clock. */
    boolean isCostly();

    /** Data that the model might have given, had they been gathered as the group's were. */
    D simulate(M model, RandomGenerator random);

    /** The same for a likelihood-ratio test, whose distribution hardly depends on size, so that a part may do. */
    default D simulateForTest(M model, RandomGenerator random) {
        return simulate(model, random);
    }

    /** How far data lie from a model: the same aspects, in the same order, for any data. */
    List<Misfit> misfits(D data, M model, RandomGenerator random);

    /** The candidates, best first, drawn over what the data show without a model. */
    Figure overlay(List<CandidateFit<M>> ranked);
}
