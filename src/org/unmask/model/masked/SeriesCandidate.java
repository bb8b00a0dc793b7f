package org.unmask.model.masked;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeSettings;
import org.unmask.data.life.LifeTable;
import org.unmask.execution.Execution;
import org.unmask.inference.bayes.PriorChoice;
import org.unmask.kind.fit.Summary;
import org.unmask.kind.select.CandidateFit;
import org.unmask.kind.select.CandidateModel;
import org.unmask.life.Family;
import org.unmask.message.Text;
import org.unmask.model.masked.SeriesOptions.MaskingModel;
import org.unmask.model.masked.estimation.IndependentListing;
import org.unmask.model.masked.estimation.ListedSets;
import org.unmask.model.masked.estimation.SeriesMaximum;
import org.unmask.model.masked.estimation.SeriesMaximum.ComponentStatus;
import org.unmask.system.ComponentModel;
import org.unmask.system.Masking;

/**
 * One model of series systems, as Model Selector fits and ranks it.
 *
 * @param countsListing whether it is compared with masking by cause. The likelihood of that includes the chances of the
 *     candidates that were listed, so the usual one must too
 */
record SeriesCandidate(
        List<String> components, Distributions distributions, SeriesOptions options, boolean countsListing) {
    SeriesCandidate with(Distributions others) {
        return new SeriesCandidate(components, others, options, countsListing);
    }

    SeriesCandidate byCause() {
        return new SeriesCandidate(components, distributions, options.withMasking(MaskingModel.BY_CAUSE), true);
    }

    boolean isByCause() {
        return options.masking() == MaskingModel.BY_CAUSE;
    }

    String name() {
        return named(distributions.modelName(components));
    }

    /** The name of a candidate with these families, and this one's masking. */
    String named(String families) {
        return isByCause() ? families + (families.contains(";") ? "; " : "-") + "by-cause" : families;
    }

    boolean isExtended() {
        return components.stream()
                .anyMatch(name -> distributions.of(name).extension().isPresent());
    }

    /** With those of the fixed values that its families have. */
    private SeriesOptions ownOptions() {
        return options.forFamilies(distributions, components);
    }

    CandidateModel<LifeTable, ComponentModel> toModel(LifeSettings life, boolean isCostly) {
        var fitter = new MaskedFitter(life, distributions, ownOptions());
        return new CandidateModel<>(name(), fitter, this::fit, this::takes, isCostly);
    }

    private boolean takes(PriorChoice prior) {
        if (prior.parameter().endsWith("]")) {
            return isByCause() || !Masking.isParameter(prior.parameter());
        }
        if (prior.component().isEmpty()) {
            return components.stream().map(distributions::of).anyMatch(prior::suits);
        }
        Family family = distributions.of(prior.component());
        boolean isOnShape = prior.parameter().equals(family.coordinates().get(0).name());
        return prior.suits(family) && !(distributions.commonShape() && isOnShape);
    }

    CandidateFit<ComponentModel> fit(LifeTable table, Execution execution) {
        MaskedFit masked = MaskedFit.of(table, distributions, ownOptions(), execution);
        SeriesMaximum fit = masked.series();
        List<String> doubtful = IntStream.range(0, components.size())
                .filter(j -> fit.status(j) == ComponentStatus.SPIKE
                        || fit.status(j) == ComponentStatus.NO_HAZARD
                        || masked.undetermined().contains(components.get(j)))
                .mapToObj(components::get)
                .toList();
        List<String> doubts = new ArrayList<>();
        if (!doubtful.isEmpty()) {
            doubts.add("The life of " + Text.quotedList(doubtful) + " cannot be estimated.");
        }
        doubts.addAll(CandidateFit.lacksOfMaximum(masked.maximum().model(), fit.gains()));
        Summary summary = masked.summary().named(name());
        return new CandidateFit<>(
                countsListing && !isByCause() ? withListing(summary, table.data()) : summary,
                masked.underOwnNames(),
                doubts);
    }

    private static Summary withListing(Summary fit, LifeData data) {
        ListedSets sets = ListedSets.of(data);
        return new Summary(
                fit.model(),
                fit.method(),
                fit.systems(),
                fit.failures(),
                fit.parameters() + sets.masked().size(),
                fit.logLikelihood()
                        + IndependentListing.highestLogLikelihood(
                                sets, data.components().size()),
                fit.mcError(),
                fit.lpml(),
                fit.converged(),
                fit.iterations());
    }
}
