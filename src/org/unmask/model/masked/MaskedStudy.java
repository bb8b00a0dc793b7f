package org.unmask.model.masked;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeSettings;
import org.unmask.execution.Execution;
import org.unmask.inference.bayes.PriorChoice;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.ParameterEstimates.Entry;
import org.unmask.kind.study.StudiedModel;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.model.masked.estimation.SeriesFit;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.table.Table;

/** Masked Series Fit in a study. It is told which components there are, as an engineer would know. */
public final class MaskedStudy implements StudiedModel<ComponentModel> {
    private final ComponentModel truth;
    private final MaskedSettings settings;

    /** The components that are fitted with another family than their own, whose parameters have no true value. */
    private final Set<String> mistaken;

    public MaskedStudy(ComponentModel truth, Optional<Family> family, int replicates) {
        this.truth = truth;
        List<String> names = truth.components().stream().map(Component::name).toList();
        var families = truth.components().stream()
                .collect(Collectors.toMap(
                        Component::name, part -> family.orElse(part.life().family())));
        settings = MaskedSettings.DEFAULTS
                .withLife(LifeSettings.DEFAULTS.withComponents(names))
                .withDistributions(new Distributions(Families.WEIBULL, families, false))
                .withReplicates(replicates);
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
        SeriesEstimation estimation =
                analysis.estimate(analysis.read(data, execution).get(0).data(), execution);
        SeriesFit maximum = estimation.likeliest().maximum();
        List<String> parts = maximum.data().components();
        Set<String> assumed = IntStream.range(0, parts.size())
                .filter(part -> !bayes.isBayes() && maximum.isSpike(part))
                .mapToObj(parts::get)
                .collect(Collectors.toSet());
        List<Entry> leftOut = IntStream.range(0, truth.components().size())
                .filter(component -> !bayes.isBayes() && maximum.partOf(component) < 0)
                .mapToObj(component ->
                        UnestimatedComponent.of(estimation.likeliest(), component, fit.confidence(), execution))
                .flatMap(component -> component.entries().stream())
                .toList();
        return Fitted.of(estimation.summary(), estimation.uncertainty()).except(assumed, leftOut);
    }

    @Override
    public List<NamedQuantity<ComponentModel>> targets(ComponentModel model) {
        return SeriesTargets.of(model).stream()
                .filter(target ->
                        !(mistaken.contains(target.component()) && PriorChoice.PARAMETERS.contains(target.parameter())))
                .toList();
    }

    @Override
    public List<NamedQuantity<ComponentModel>> reliabilities(ComponentModel model, double age) {
        return ofComponents(model, age);
    }

    public static List<NamedQuantity<ComponentModel>> ofComponents(ComponentModel model, double age) {
        return IntStream.range(0, model.components().size())
                .mapToObj(place ->
                        SeriesTargets.curve(model.components().get(place).name(), place))
                .map(curve -> new NamedQuantity<>(curve.component(), RELIABILITY, curve.reliabilityAt(age)))
                .toList();
    }
}
