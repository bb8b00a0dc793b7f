package org.unmask.model.bathtub.estimation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.inference.Fit;
import org.unmask.inference.Profile;
import org.unmask.inference.Uncertainty;
import org.unmask.inference.Wald;
import org.unmask.numerics.Maximum;

/** A fitted intensity, with the evidence for each of its phases. */
public final class BathtubFit {
    private static final int WEAR_OUT_PARAMETERS = 3;

    private final Fit<IntensityModel> fit;
    private final int parameters;
    private final Map<ChangePoint, Double> gains;

    /** Both are null for the power law, which has no change points. */
    private final ChangePointProfile profile;

    private final ProfilePoint best;

    /** The fit with a wear-out phase that was dropped for weak evidence. */
    private final Optional<BathtubFit> withWearOut;

    /** A fit of the power law. */
    BathtubFit(Fit<IntensityModel> fit) {
        this.fit = fit;
        this.parameters = fit.dimension();
        this.gains = Map.of();
        this.profile = null;
        this.best = null;
        this.withWearOut = Optional.empty();
    }

    BathtubFit(
            BathtubLikelihood likelihood,
            Maximum maximum,
            int parameters,
            Map<ChangePoint, Double> gains,
            ChangePointProfile profile,
            Optional<BathtubFit> withWearOut) {
        this.fit = new Fit<>(likelihood, maximum);
        this.parameters = parameters;
        this.gains = gains;
        this.profile = profile;
        this.best = ProfilePoint.of(likelihood, maximum);
        this.withWearOut = withWearOut;
    }

    /** The maximum, with the change points held where they were found. */
    public Fit<IntensityModel> fit() {
        return fit;
    }

    /** How many parameters were estimated, change points included and absent phases not. */
    public int parameters() {
        return parameters;
    }

    /** How much a phase adds to the log-likelihood, or would have added; empty if it could not be tried. */
    public OptionalDouble gain(ChangePoint which) {
        return gains.containsKey(which) ? OptionalDouble.of(gains.get(which)) : OptionalDouble.empty();
    }

    /** Whether a phase is present with a change point that was searched for. */
    public boolean isSearched(ChangePoint which) {
        return profile != null && profile.range(which).isInterval();
    }

    /** Whether a change point was searched for and lies at the greatest age that it could take. */
    public boolean isLatest(ChangePoint which) {
        return isSearched(which) && best.age(which) == profile.range(which).high();
    }

    /** Whether a change point was searched for and lies at the least age that it could take. */
    public boolean isEarliest(ChangePoint which) {
        return isSearched(which) && best.age(which) == profile.range(which).low();
    }

    /**
     * Profile or Wald limits, which allow for the change points that were searched for. A wear-out phase that was
     * dropped keeps its Akaike weight among the draws, since a forecast must allow that it is real.
     */
    public Uncertainty<IntensityModel> uncertainty(boolean profiled, double confidence, Execution execution) {
        Uncertainty<IntensityModel> own = ofKeptPhases(profiled, confidence, execution);
        if (withWearOut.isEmpty()) {
            return own;
        }
        BathtubFit rival = withWearOut.orElseThrow();
        double odds = Math.exp(rival.fit.logLikelihood() - fit.logLikelihood() - WEAR_OUT_PARAMETERS);
        return own.withDraws((count, seed) -> {
            int share = (int) Math.round(count * (1 - 1 / (1 + odds)));
            List<IntensityModel> draws = new ArrayList<>(own.draws(count - share, seed));
            draws.addAll(rival.ofKeptPhases(false, confidence, execution).draws(share, seed));
            Collections.shuffle(draws, new Random(Seeds.split(seed)));
            return draws;
        });
    }

    private Uncertainty<IntensityModel> ofKeptPhases(boolean profiled, double confidence, Execution execution) {
        if (!isSearched(ChangePoint.GAMMA0) && !isSearched(ChangePoint.GAMMA1)) {
            return profiled ? new Profile<>(fit, confidence) : new Wald<>(fit, confidence);
        }
        var region = new ChangePointRegion(profile.within(execution), fit, best, confidence);
        return new ChangePointUncertainty(region, profiled, confidence);
    }
}
