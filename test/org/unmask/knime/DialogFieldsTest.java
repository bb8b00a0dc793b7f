package org.unmask.knime;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.unmask.kind.ModelKind;
import org.unmask.model.ModelKinds;
import org.unmask.setting.CommonSettings;
import org.unmask.setting.Setting;
import org.unmask.task.claims.ClaimsAnalysis;
import org.unmask.task.fit.FitAnalysis;
import org.unmask.task.forecast.ForecastSettings;
import org.unmask.task.predict.PredictorSettings;
import org.unmask.task.select.SelectorAnalysis;
import org.unmask.task.study.StudyAnalysis;
import org.unmask.task.warranty.NevadaAnalysis;
import org.unmask.task.warranty.WarrantyAnalysis;
import org.unmask.testing.Product;

/** KNIME's annotations cannot refer to a setting, so this holds each dialog's keys and titles to the settings. */
class DialogFieldsTest {
    private static final String WIDGET = "org.knime.node.parameters.Widget";

    /** Each dialog, the settings of its command, and the keys that only one of the two has. */
    static Stream<Arguments> dialogs() {
        return Stream.of(
                Arguments.of("SrpFit", FitAnalysis.settings(ModelKinds.SRP), Set.of("entryColumn")),
                Arguments.of("MaskedSeriesFit", FitAnalysis.settings(ModelKinds.MASKED), Set.of()),
                Arguments.of("EquivalentFailureEm", FitAnalysis.settings(ModelKinds.EQUIVALENT), Set.of()),
                Arguments.of("BathtubEm", FitAnalysis.settings(ModelKinds.BATHTUB), Set.of("socketsColumn")),
                Arguments.of("ModelSelector", ofEveryKind(SelectorAnalysis::settings), Set.of("kind", "at", "method")),
                Arguments.of("Simulator", ofEveryKind(StudyAnalysis::settings), Set.of("kind")),
                Arguments.of(
                        "ClaimsForecast",
                        Setting.join(ClaimsAnalysis.SETTINGS, ClaimsAnalysis.CHART_SETTINGS),
                        Set.of("kind")),
                Arguments.of(
                        "WarrantyData",
                        Setting.join(WarrantyAnalysis.SETTINGS, NevadaAnalysis.SETTINGS),
                        Set.of("kind")),
                Arguments.of("ReliabilityPredictor", PredictorSettings.ALL, Set.of()),
                Arguments.of("ReliabilityForecast", ForecastSettings.ALL, Set.of()));
    }

    private static List<Setting<?>> ofEveryKind(Function<ModelKind<?, ?>, List<Setting<?>>> offered) {
        return ModelKinds.all().stream()
                .flatMap(kind -> offered.apply(kind).stream())
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("dialogs")
    void everyFieldIsASettingWithItsLabelAsTheTitle(String node, List<Setting<?>> offered, Set<String> unpaired) {
        Stream<Setting<?>> all =
                Stream.concat(offered.stream(), Stream.of(CommonSettings.REPORT, CommonSettings.THREADS));

        assertThat(widgets(Product.CLASSES.get("org.unmask.knime." + node + "Parameters"))
                        .filter(field -> !unpaired.contains(field.getName()))
                        .map(field -> field.getName() + ": "
                                + field.getAnnotationOfType(WIDGET).get("title").orElseThrow())
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(all.filter(setting -> !unpaired.contains(setting.key()))
                        .map(setting -> setting.key() + ": " + setting.label())
                        .distinct()
                        .toList());
    }

    /** The annotated fields of a class and of the groups that it holds. */
    private static Stream<JavaField> widgets(JavaClass fields) {
        return fields.getAllFields().stream()
                .flatMap(field -> field.isAnnotatedWith(WIDGET)
                        ? Stream.of(field)
                        : field.getRawType().isAssignableTo("org.unmask.knime.base.DialogFields")
                                ? widgets(field.getRawType())
                                : Stream.empty());
    }
}
