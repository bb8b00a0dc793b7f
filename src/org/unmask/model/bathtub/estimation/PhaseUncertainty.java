package org.unmask.model.bathtub.estimation;

import static org.unmask.model.bathtub.estimation.ChangePoint.GAMMA0;
import static org.unmask.model.bathtub.estimation.ChangePoint.GAMMA1;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.inference.Estimate;
import org.unmask.inference.Quantity;
import org.unmask.inference.Uncertainty;

/**
 * Uncertainty that does not take the choice of phases as certain. Where a phase was dropped, is faint, or starts with
 * a step, limits also hold its {@link PhaseRegion}, and draws come from it. The model's own parameters keep the limits
 * of the phases that were kept, since they mean something else beside other phases.
 */
final class PhaseUncertainty implements Uncertainty<IntensityModel> {
    /** Up to this gain a phase may owe much to chance. From the next one on, it stands clear. */
    private static final double FAINT = 8;

    private static final double CLEAR = 20;

    /** What chance gives the best step is about this plus a unit exponential: 5 in one fleet of twenty. */
    private static final double CHANCE_OF_STEP = 2;

    /** Failing to show wear-out says little, so it keeps at least this share of the draws. */
    private static final double LEAST_SHARE_OF_WEAR_OUT = 0.75;

    /** Wear-out that the data do not show is taken to be no steeper than this. A steeper one could hide anywhere. */
    private static final double STEEPEST_UNSEEN = 4;

    /** A phase in doubt. */
    private record Doubt(ChangePoint which, PhaseRegion region) {}

    private final SelectedPhases phases;
    private final Uncertainty<IntensityModel> ofKeptPhases;
    private final double confidence;
    private final List<Doubt> doubts = new ArrayList<>();
    private final List<IntensityModel> extremes = new ArrayList<>();

    PhaseUncertainty(
            SelectedPhases phases, Uncertainty<IntensityModel> ofKeptPhases, double confidence, Execution execution) {
        this.phases = phases;
        this.ofKeptPhases = ofKeptPhases;
        this.confidence = confidence;
        for (ChangePoint which : List.of(GAMMA1, GAMMA0)) {
            regionOf(which, execution)
                    .filter(region -> !region.isEmpty())
                    .ifPresent(region -> doubts.add(new Doubt(which, region)));
        }
        doubts.forEach(doubt -> extremes.addAll(doubt.region.extremes()));
    }

    /** Empty if the phase could not be tried, or is beyond doubt. */
    private Optional<PhaseRegion> regionOf(ChangePoint which, Execution execution) {
        ChangePointSearch search = phases.searches().get(phases.kept().with(which));
        // Wear-out that was dropped raises the constant rate, and so hides early failures.
        ChangePointSearch withBoth = phases.searches().get(IntensityForm.BATHTUB);
        boolean hidden = which == GAMMA0 && !phases.kept().hasWearOut() && withBoth != null;
        if (search == null || !hidden && doubt(which) == 0) {
            return Optional.empty();
        }
        ChangePointProfile profile = (hidden ? withBoth : search).profile.within(execution);
        ProfilePoint best = (hidden ? withBoth : search).best();
        if (!phases.kept().hasWearOut()) {
            profile = profile.noSteeperThan(STEEPEST_UNSEEN);
            best = profile.fit(best.gamma0(), best.gamma1(), List.of(best.point()));
        }
        return Optional.of(new PhaseRegion(profile, which, best, fall(which)));
    }

    /** From 0 for a phase that stands clear and sets in gently, to 1 for one that is dropped, faint or a step. */
    private double doubt(ChangePoint which) {
        return phases.kept().has(which) ? Math.max(faintness(which), ChangePointRegion.abruptness(which, model())) : 1;
    }

    private double faintness(ChangePoint which) {
        return Math.min(1, Math.max(0, (CLEAR - phases.gain(which)) / (CLEAR - FAINT)));
    }

    /**
     * How far the log-likelihood may fall. A search that ends on a faint phase has found luck as well, though no more
     * than it gained. One that ends on a step may have found all that chance gives a step, on top of an intensity that
     * really rises smoothly.
     */
    private double fall(ChangePoint which) {
        double regular = ChangePointRegion.fall(confidence, 0);
        if (phases.selector().given().containsKey(which)) {
            return regular;
        }
        if (!phases.kept().has(which)) {
            return Math.min(ChangePointRegion.fall(confidence, 1), regular + phases.gain(which));
        }
        double ofStep = CHANCE_OF_STEP - Math.log1p(-confidence);
        double abruptness = ChangePointRegion.abruptness(which, model());
        return Math.max(
                ChangePointRegion.fall(confidence, faintness(which)),
                regular + abruptness * abruptness * (ofStep - regular));
    }

    /** A dropped phase has its Akaike weight. An early phase that was kept is drawn well enough already. */
    private double share(ChangePoint which) {
        if (phases.kept().has(which)) {
            return which == GAMMA1 ? doubt(which) : 0;
        }
        int extra = phases.selector().parameters(phases.kept().with(which)) - phases.parameters();
        double weight = 1 / (1 + Math.exp(extra - phases.gain(which)));
        return which == GAMMA1 ? Math.max(weight, LEAST_SHARE_OF_WEAR_OUT) : weight;
    }

    @Override
    public IntensityModel model() {
        return ofKeptPhases.model();
    }

    @Override
    public Estimate estimate(Quantity<IntensityModel> quantity) {
        return widened(quantity, ofKeptPhases.estimate(quantity));
    }

    @Override
    public Estimate estimateOnCurve(Quantity<IntensityModel> quantity) {
        return widened(quantity, ofKeptPhases.estimateOnCurve(quantity));
    }

    private Estimate widened(Quantity<IntensityModel> quantity, Estimate own) {
        if (extremes.isEmpty() || !Double.isFinite(own.value()) || IntensityParameter.dependsOnForm(quantity)) {
            return own;
        }
        DoubleSummaryStatistics reached = extremes.stream()
                .mapToDouble(quantity::value)
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
        double lower = Math.min(own.lower(), reached.getMin());
        double upper = Math.max(own.upper(), reached.getMax());
        return new Estimate(own.value(), own.stdError(), lower, upper, own.status());
    }

    @Override
    public List<IntensityModel> draws(int count, long seed) {
        List<IntensityModel> draws = new ArrayList<>();
        for (int i = 0; i < doubts.size(); i++) {
            Doubt doubt = doubts.get(i);
            int own = (int) Math.round(share(doubt.which) * (count - draws.size()));
            // Draws of a dropped phase spread as far as its limits do. One that was kept owes its breadth to its
            // shapes.
            double spread =
                    phases.kept().has(doubt.which) ? 1 : fall(doubt.which) / ChangePointRegion.fall(confidence, 0);
            draws.addAll(doubt.region.draws(own, spread, Seeds.stream(seed, i)));
        }
        if (draws.isEmpty()) {
            return ofKeptPhases.draws(count, seed);
        }
        draws.addAll(ofKeptPhases.draws(count - draws.size(), seed));
        Collections.shuffle(draws, new Random(Seeds.split(seed)));
        return draws;
    }
}
