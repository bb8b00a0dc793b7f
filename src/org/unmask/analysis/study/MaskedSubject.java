package org.unmask.analysis.study;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unmask.analysis.bayes.BayesSettings;
import org.unmask.analysis.bayes.PriorChoice;
import org.unmask.analysis.fit.FitSettings;
import org.unmask.analysis.fit.ParameterEstimates.Entry;
import org.unmask.analysis.fit.Target;
import org.unmask.analysis.life.LifeSettings;
import org.unmask.analysis.masked.Distributions;
import org.unmask.analysis.masked.Estimation;
import org.unmask.analysis.masked.MaskedAnalysis;
import org.unmask.analysis.masked.MaskedSettings;
import org.unmask.analysis.masked.SeriesTargets;
import org.unmask.analysis.masked.Unestimated;
import org.unmask.analysis.simulate.Scenario;
import org.unmask.analysis.table.Table;
import org.unmask.core.Execution;
import org.unmask.core.lifetime.Family;
import org.unmask.core.masked.SeriesFit;
import org.unmask.core.model.Component;
import org.unmask.core.model.ComponentModel;

/** Masked Series Fit in a study. It is told which components there are, as an engineer would know. */
final class MaskedSubject implements Subject<ComponentModel> {
    private final ComponentModel truth;
    private final MaskedSettings settings;

    /** The components that are fitted with another family than their own, whose parameters have no true value. */
    private final Set<String> mistaken;

    MaskedSubject(Scenario scenario, StudySettings.Fitting fitting) {
        truth = (ComponentModel) scenario.formula().model();
        List<String> names = truth.components().stream().map(Component::name).toList();
        var families = truth.components().stream()
                .collect(Collectors.toMap(
                        Component::name,
                        part -> fitting.family().orElse(part.life().family())));
        settings = MaskedSettings.DEFAULTS
                .withLife(LifeSettings.DEFAULTS.withComponents(names))
                .withDistributions(new Distributions(Family.WEIBULL, families, false))
                .withReplicates(fitting.replicates());
        mistaken = truth.components().stream()
                .filter(part -> families.get(part.name()) != part.life().family())
                .map(Component::name)
                .collect(Collectors.toSet());
    }

    @Override
    public ComponentModel truth() {
        return truth;
    }

    @Override
    public FitSettings defaults() {
        return settings.fit();
    }

    @Override
    public Fitted<ComponentModel> fit(Table data, FitSettings fit, BayesSettings bayes, Execution execution) {
        var analysis = new MaskedAnalysis(settings.withFit(fit).withBayes(bayes));
        Estimation estimation =
                analysis.estimate(analysis.read(data, execution).get(0).data(), execution);
        SeriesFit maximum = estimation.likeliest().maximum();
        List<String> parts = maximum.data().components();
        Set<String> assumed = IntStream.range(0, parts.size())
                .filter(part -> !bayes.isBayes() && maximum.isSpike(part))
                .mapToObj(parts::get)
                .collect(Collectors.toSet());
        List<Entry> leftOut = IntStream.range(0, truth.components().size())
                .filter(component -> !bayes.isBayes() && maximum.partOf(component) < 0)
                .mapToObj(component -> Unestimated.of(estimation.likeliest(), component, fit.confidence(), execution))
                .flatMap(component -> component.entries().stream())
                .toList();
        return Fitted.of(estimation.summary(), estimation.uncertainty()).except(assumed, leftOut);
    }

    @Override
    public List<Target<ComponentModel>> targets(ComponentModel model) {
        return SeriesTargets.of(model).stream()
                .filter(target ->
                        !(mistaken.contains(target.component()) && PriorChoice.PARAMETERS.contains(target.parameter())))
                .toList();
    }

    @Override
    public List<Target<ComponentModel>> reliabilities(ComponentModel model, double age) {
        return ofComponents(model, age);
    }

    static List<Target<ComponentModel>> ofComponents(ComponentModel model, double age) {
        return IntStream.range(0, model.components().size())
                .mapToObj(place ->
                        SeriesTargets.curve(model.components().get(place).name(), place))
                .map(curve -> new Target<>(curve.component(), RELIABILITY, curve.reliabilityAt(age)))
                .toList();
    }
}
