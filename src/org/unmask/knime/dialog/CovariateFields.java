package org.unmask.knime.dialog;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.unmask.inference.FixedValues;
import org.unmask.kind.covariate.CovariateChoice;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.knime.base.DialogFields;
import org.unmask.knime.base.KnimeTable;
import org.unmask.table.Role;

/** The covariates of a fit, their use condition, and the parameters that are held fixed. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Model.class)
public final class CovariateFields implements DialogFields {
    @Widget(title = "Covariates", description = """
            The columns on which life depends, such as temperature, load, plant or supplier. Each multiplies a life by
            a factor, which the node estimates and tests.""")
    @ArrayWidget(addButtonText = "Add covariate", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    ChosenCovariate[] covariates = {};

    @Widget(title = "Use condition", description = """
            The values at which lives and reliabilities are reported, such as the temperature in service. A covariate
            that is not listed is at its mean, or at its commonest level.""")
    @ArrayWidget(addButtonText = "Add value", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    UseValue[] useCondition = {};

    @Widget(title = "Fixed parameters", description = """
            Parameters that you know, and that are therefore not estimated. A fixed Weibull shape (Weibayes) gives a
            life from very few failures, and a lower limit from none.""")
    @ArrayWidget(addButtonText = "Fix a parameter", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    FixedParameter[] fixedParameters = {};

    @Override
    public Map<String, String> entries() {
        return Map.of(
                CovariateSettings.COVARIATE.key(), lines(covariates, row -> row.column + ":" + row.form),
                CovariateSettings.USE.key(), lines(useCondition, row -> row.column + "=" + row.value),
                FixedValues.FIX.key(), lines(fixedParameters, row -> row.parameter + "=" + row.value));
    }

    private static <T> String lines(T[] rows, Function<T, String> line) {
        return Stream.of(rows).map(line).collect(Collectors.joining("\n"));
    }

    /** One covariate. */
    @LoadDefaultsForAbsentFields
    static final class ChosenCovariate implements NodeParameters {
        @Widget(title = "Column", description = "It must have a value for every unit.")
        @ChoicesProvider(Columns.class)
        String column = "";

        @Widget(title = "Form", description = """
                <i>Linear</i>: each further unit multiplies life by the same factor. <i>Power law</i>: life goes as a
                power of the value, as with voltage or load. <i>Arrhenius</i>: a temperature in degrees Celsius.
                <i>Category</i>: each value has a life of its own. <i>Automatic</i> takes numbers as linear, and text
                as a category.""")
        @ChoicesProvider(Forms.class)
        String form = CovariateChoice.AUTOMATIC;
    }

    /** One covariate's value at the use condition. */
    @LoadDefaultsForAbsentFields
    static final class UseValue implements NodeParameters {
        @Widget(title = "Covariate", description = "One of the covariates above.")
        @ChoicesProvider(Columns.class)
        String column = "";

        @Widget(title = "Value", description = "A number in the column's unit, or one of its levels.")
        String value = "";
    }

    /** One parameter and its value. */
    @LoadDefaultsForAbsentFields
    static final class FixedParameter implements NodeParameters {
        @Widget(title = "Parameter", description = """
                Its name in the parameters table, such as <tt>shape</tt> or <tt>effect[celsius]</tt>. For one component
                alone, write <tt>pump.shape</tt>.""")
        String parameter = "shape";

        @Widget(title = "Value", description = "In the table's unit of time, and at the use condition.")
        String value = "";
    }

    private static final class Columns implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return input.getInTableSpec(0).map(KnimeTable::columnsOf).orElse(List.of()).stream()
                    .filter(column -> Role.Content.NAME.accepts(column.type()))
                    .map(column -> new StringChoice(column.name(), column.name()))
                    .toList();
        }
    }

    private static final class Forms extends WordList {
        private static final Map<String, String> TITLES =
                Map.of(CovariateChoice.AUTOMATIC, "Automatic", "log", "Power law");

        Forms() {
            super(CovariateChoice.FORMS, form -> form, form -> TITLES.getOrDefault(form, form));
        }
    }
}
