package org.unmask.knime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.unmask.data.history.HistorySettings;
import org.unmask.kind.ModelKind;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.knime.base.DialogFields;
import org.unmask.knime.base.TableParameters;
import org.unmask.knime.dialog.CommonParameters;
import org.unmask.knime.dialog.CovariateFields;
import org.unmask.knime.dialog.HistoryFields;
import org.unmask.knime.dialog.Kinds;
import org.unmask.knime.dialog.LifeFields;
import org.unmask.knime.dialog.MaskingModels;
import org.unmask.knime.dialog.PhaseFields;
import org.unmask.knime.dialog.SamplingFields;
import org.unmask.knime.dialog.Sections;
import org.unmask.knime.dialog.SocketFields;
import org.unmask.knime.dialog.StructureFields;
import org.unmask.knime.dialog.WordList;
import org.unmask.model.ModelKinds;
import org.unmask.model.masked.MaskedKind;
import org.unmask.model.masked.SeriesOptions;
import org.unmask.setting.CommonSettings;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.task.TableAnalysis;
import org.unmask.task.select.SelectionSettings;
import org.unmask.task.select.SelectorAnalysis;

/** The dialog of the Model Selector. It shows the fields of the fitting node for the chosen kind of data. */
@LoadDefaultsForAbsentFields
final class ModelSelectorParameters extends CommonParameters implements TableParameters {
    /** The saved value that leaves the interval method to each kind's fitting node. */
    private static final String USUAL = "default";

    @Widget(title = "The table describes", description = Kinds.HELP)
    @Layout(Sections.Kind.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kinds.Chosen.class)
    String kind = ModelKinds.MASKED.id();

    @Effect(predicate = Kinds.IsRepaired.class, type = Effect.EffectType.SHOW)
    HistoryFields history = new HistoryFields();

    @Effect(predicate = Kinds.IsRepaired.class, type = Effect.EffectType.HIDE)
    LifeFields life = new LifeFields();

    @Effect(predicate = Kinds.IsSrp.class, type = Effect.EffectType.SHOW)
    SocketFields srp = new SocketFields();

    @Effect(predicate = Kinds.IsEquivalent.class, type = Effect.EffectType.SHOW)
    StructureFields equivalent = new StructureFields();

    @Effect(predicate = Kinds.IsBathtub.class, type = Effect.EffectType.SHOW)
    PhaseFields bathtub = new PhaseFields();

    @Widget(title = "Distributions", description = """
            Those to try, such as <tt>weibull, lognormal</tt>, or <tt>all</tt>. If empty, the basic ones are tried:
            those two, <tt>exponential</tt>, <tt>gamma</tt>, <tt>loglogistic</tt> and <tt>lfr</tt>. If the best does
            not fit, so are <tt>weibull3</tt>, <tt>lognormal3</tt>, <tt>gengamma</tt>, <tt>weibull-defective</tt> and
            <tt>weibull-mixture</tt>.""")
    @Layout(Sections.Model.class)
    @Effect(predicate = Kinds.HasFamilies.class, type = Effect.EffectType.SHOW)
    String distributions = "";

    @Widget(title = "Try a common shape", description = "Also tries Weibull components that all have one shape.")
    @Layout(Sections.Model.class)
    @Effect(predicate = Kinds.IsMasked.class, type = Effect.EffectType.SHOW)
    boolean commonShape = MaskedKind.TRY_COMMON_SHAPE.defaultValue();

    @Widget(title = "Search by component", description = "Also looks for each component's own distribution.")
    @Layout(Sections.Model.class)
    @Effect(predicate = Kinds.IsMasked.class, type = Effect.EffectType.SHOW)
    boolean perComponent = MaskedKind.TRY_PER_COMPONENT.defaultValue();

    @Widget(title = "Masking", description = MaskingModels.HELP + " With teardowns, <i>Independent</i> tries both.")
    @Layout(Sections.Model.class)
    @ChoicesProvider(MaskingModels.class)
    @Effect(predicate = Kinds.IsMasked.class, type = Effect.EffectType.SHOW)
    String maskingModel = SeriesOptions.MASKING.defaultText();

    @Widget(title = "Criterion", description = """
            What the candidates are ranked by. All reward a close fit and charge for each parameter. <i>AIC</i> aims at
            the best predictions, and <i>AICc</i> corrects it for small samples. <i>HQIC</i>, <i>BIC</i> and <i>CAIC</i>
            favour simpler models. <i>LPML</i> makes the fits Bayesian; it is only for parts in sockets and series
            systems.""")
    @Layout(Sections.Estimation.class)
    @ChoicesProvider(Criteria.class)
    @ValueReference(SamplingFields.Switch.class)
    String criterion = SelectionSettings.CRITERION.defaultText();

    @Widget(title = "Replicates", description = """
            The most data sets that are simulated for a test between candidates, or to check the winner against
            the data. 0 simulates nothing, which is much quicker.""")
    @Layout(Sections.Estimation.class)
    int replicates = SelectionSettings.REPLICATES.defaultValue();

    @Widget(title = "Interval method", description = """
            How the winner's limits are found. The bootstrap methods are only for series systems.""", advanced = true)
    @Layout(Sections.Estimation.class)
    @ChoicesProvider(Intervals.class)
    String interval = USUAL;

    @Widget(title = "Confidence level", description = "The level of the winner's limits.")
    @Layout(Sections.Estimation.class)
    double confidence = FitSettings.CONFIDENCE.defaultValue();

    @Widget(title = "Seed", description = """
            Starts all random numbers. The same seed gives the same results.""", advanced = true)
    @Layout(Sections.Estimation.class)
    long seed = CommonSettings.SEED.defaultValue();

    CovariateFields covariate = new CovariateFields();

    SamplingFields bayes = new SamplingFields();

    @Override
    public TableAnalysis analysis() {
        ModelKind<?, ?> chosen = Kinds.parse(kind);
        List<Setting<?>> offered = SelectorAnalysis.settings(chosen);
        // The two kinds of table share keys, and hidden priors must not stop the node.
        List<DialogFields> shown = new ArrayList<>(List.of(this, srp, equivalent, bathtub, covariate));
        shown.add(offered.contains(HistorySettings.END) ? history : life);
        if (SelectionSettings.CRITERION.parse(criterion) == RankingCriterion.LPML) {
            shown.add(bayes);
        }
        return new SelectorAnalysis<>(chosen, DialogFields.read(offered, shown.toArray(DialogFields[]::new)));
    }

    @Override
    public Map<String, String> entries() {
        Map<String, String> entries = super.entries();
        entries.remove(FitSettings.INTERVAL.key(), USUAL);
        return entries;
    }

    private static final class Criteria extends WordList {
        Criteria() {
            super(RankingCriterion.ALL, RankingCriterion::id, RankingCriterion::title);
        }
    }

    private static final class Intervals extends WordList {
        Intervals() {
            super(
                    Stream.concat(
                                    Stream.of(USUAL),
                                    Stream.of(IntervalMethod.values()).map(Require::id))
                            .toList(),
                    word -> word,
                    word -> USUAL.equals(word)
                            ? "As the fitting node"
                            : FitSettings.INTERVAL.parse(word).title());
        }
    }
}
