package org.unmask.knime.dialog;

import java.util.Optional;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.unmask.knime.base.DialogFields;
import org.unmask.model.ModelKinds;
import org.unmask.task.simulate.ModelSource;

/** The model to simulate, as text. Each kind has a field of its own, which starts as a valid example. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Model.class)
public final class FormulaFields implements DialogFields {
    @TextMessage(FromPort.class)
    Void fromPort;

    @Widget(title = "Life of a part", description = """
            A distribution with its parameters, such as <tt>weibull(3.9, 7.7)</tt> for shape and scale, or
            <tt>lognormal(mean=7, variance=4)</tt>. The others are <tt>exponential</tt>, <tt>gamma</tt>,
            <tt>loglogistic</tt>, <tt>lfr</tt> and the further families of the fitting nodes.""")
    @Effect(predicate = Kinds.IsSrp.class, type = Effect.EffectType.SHOW)
    String life = ModelKinds.SRP.simulation().example();

    @Widget(title = "Components", description = """
            One on each line, with its life, such as <tt>pump=weibull(1.26, 994)</tt> or
            <tt>seal=exponential(mean=900)</tt>.""")
    @TextAreaWidget
    @Effect(predicate = Kinds.IsMasked.class, type = Effect.EffectType.SHOW)
    String components = lines(ModelKinds.MASKED.simulation().example());

    @Widget(title = "Components with constant rates", description = """
            One on each line, with its rate, such as <tt>pump=exponential(0.8)</tt>.""")
    @TextAreaWidget
    @Effect(predicate = Kinds.IsEquivalent.class, type = Effect.EffectType.SHOW)
    String rates = lines(ModelKinds.EQUIVALENT.simulation().example());

    @Widget(title = "Intensity", description = """
            A bathtub with the parameters of Bathtub EM, of which a phase may be left out, or
            <tt>power-law(1.5, 10)</tt> for shape and scale, or for imperfect repair
            <tt>kijima1(2, 10, 0.3)</tt> or <tt>kijima2</tt>, which add the share of age kept. Any of them takes
            <tt>frailty_variance=0.5</tt> for systems that differ.""")
    @TextAreaWidget
    @Effect(predicate = Kinds.IsBathtub.class, type = Effect.EffectType.SHOW)
    String intensity = ModelKinds.BATHTUB.simulation().example();

    @Widget(title = "Covariates", description = """
            In what the systems differ, one on each line. Listed values take turns, as in
            <tt>celsius:arrhenius=150,190,220</tt> or <tt>plant=A,B</tt>, and others are drawn, as in
            <tt>load:log=uniform(0.5, 2)</tt>. A fitted model brings its own.""", advanced = true)
    @TextAreaWidget
    String covariates = "";

    @Widget(title = "Effects", description = """
            The true effects, one on each line, such as <tt>celsius=0.7</tt>, <tt>plant=B=-0.3</tt> or, for one
            component, <tt>pump.load=-1.5</tt>. Any other is 0, or as fitted.""", advanced = true)
    @TextAreaWidget
    String effects = "";

    @Widget(title = "Use condition", description = """
            The values at which the lives above hold, one on each line, such as <tt>celsius=130</tt>. A covariate that
            is not listed is at its mean, or at its first level.""", advanced = true)
    @TextAreaWidget
    String useCondition = "";

    @Widget(title = "Group of the fitted model", description = """
            Which to take, if a model with several groups is connected.""", advanced = true)
    String group = ModelSource.GROUP.defaultText();

    private static String lines(String example) {
        return example.replace("; ", "\n");
    }

    private static final class FromPort implements StateProvider<Optional<TextMessage.Message>> {
        @Override
        public void init(StateProviderInitializer initializer) {
            initializer.computeBeforeOpenDialog();
        }

        @Override
        public Optional<TextMessage.Message> computeState(NodeParametersInput input) {
            return input.getInPortSpec(0)
                    .map(model -> new TextMessage.Message(
                            "A fitted model is connected",
                            "It is simulated instead of the one below. Choose the kind of data that it was fitted to.",
                            TextMessage.MessageType.INFO));
        }
    }
}
