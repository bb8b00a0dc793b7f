package org.unmask.task.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.inference.Model;
import org.unmask.inference.Models;
import org.unmask.kind.FittedModel;
import org.unmask.kind.ModelKind;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.message.EstimationException;
import org.unmask.message.InputException;
import org.unmask.model.ModelKinds;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.BathtubModel.Early;
import org.unmask.model.bathtub.estimation.BathtubModel.WearOut;
import org.unmask.model.bathtub.estimation.PowerLawModel;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.result.Provenance;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;

class ModelJsonTest {
    /** A file as the first release wrote it. Every later release must read it as it is. */
    private static final Path VERSION_1 = Path.of("test/org/unmask/task/storage/model-version-1.json");

    /** The same for format 2. */
    private static final Path VERSION_2 = VERSION_1.resolveSibling("model-version-2.json");

    /** The same for format 3, with a model of each form that it added. */
    private static final Path VERSION_3 = VERSION_1.resolveSibling("model-version-3.json");

    private static final Provenance MADE = new Provenance(
            "1.1.0",
            new TreeMap<>(Map.of("seed", "7", "prior", "shape=gamma(2, 1)\nscale=\"flat\"")),
            List.of(new Provenance.Input("Lüfter.csv", Map.of("time", "Age (h)"))));

    private static final List<Component> EVERY_FAMILY = List.of(
            new Component("pump", Families.WEIBULL.of(1.26, 994)),
            new Component("<b>\"seal\"", Families.LOGNORMAL.of(-2.2, 0.54)),
            new Component("Lüfter", Families.GAMMA.of(2, 1e-7)),
            new Component("4", Families.LOGLOGISTIC.of(3, 1e9)),
            new Component("5", Families.LFR.of(0, 0.1)),
            new Component("6", Families.EXPONENTIAL.of(0.807)));

    static final List<FittedModel<?>> EVERY_KIND = List.of(
            fitted("", new RenewalModel(Families.WEIBULL.of(3.9, 7.7), OptionalInt.of(16))),
            fitted("sockets differ", new RenewalModel(Families.EXPONENTIAL.of(1.0 / 3), OptionalInt.empty())),
            fitted("series", ComponentModel.series(EVERY_FAMILY)),
            fitted("2-of-3", new ComponentModel(EVERY_FAMILY.subList(3, 6), 2)),
            fitted("bathtub", new BathtubModel(0.05, new Early(1.5, 0.5, 20), WearOut.of(15, 2.5, 80))),
            fitted("limits", new BathtubModel(0, new Early(3, 1, 20), WearOut.ABSENT)),
            fitted("constant", BathtubModel.of(20, Early.ABSENT, WearOut.ABSENT)),
            fitted("power law", new PowerLawModel(0.6, 7)));

    private static FittedModel<?> fitted(String group, Model model) {
        double[] other = model.parameters();
        other[other.length - 1] *= 1.25;
        ModelKind<?, ?> kind = ModelKinds.all().stream()
                .filter(known -> known.modelType().isInstance(model))
                .findFirst()
                .orElseThrow();
        return fitted(kind, group, List.of(model.withParameters(other), model), Provenance.UNKNOWN);
    }

    /** The last of the draws is also the estimate. */
    private static <M extends Model> FittedModel<M> fitted(
            ModelKind<?, M> kind, String group, List<? extends Model> draws, Provenance provenance) {
        List<M> typed = draws.stream().map(kind.modelType()::cast).toList();
        M estimate = typed.get(typed.size() - 1);
        return new FittedModel<>(kind, group, "name", "method", estimate, typed, 12.5, List.of("Doubt."), provenance);
    }

    /** The first model keeps its unknown provenance, and the system that is not a series changes its kind. */
    private static List<FittedModel<?>> withProvenance() {
        return EVERY_KIND.stream()
                .<FittedModel<?>>map(model -> fitted(
                        storedKind(model),
                        model.group(),
                        model.draws(),
                        model.group().isEmpty() ? Provenance.UNKNOWN : MADE))
                .toList();
    }

    private static ModelKind<?, ?> storedKind(FittedModel<?> model) {
        return model.group().equals("2-of-3") ? ModelKinds.EQUIVALENT : model.kind();
    }

    static String text(List<FittedModel<?>> models) throws IOException {
        var text = new StringWriter();
        ModelJson.write(models, text);
        return text.toString();
    }

    private static List<FittedModel<?>> read(String text) throws IOException {
        return ModelJson.read(new StringReader(text));
    }

    @Test
    void readsTheFirstVersionWholeAndWritesItAsTheLatest() throws IOException {
        String saved = Files.readString(VERSION_1);
        String again = text(read(saved));
        assertThat(again).isEqualTo(text(EVERY_KIND));
        JsonArray models = JsonParser.parseString(again).getAsJsonObject().getAsJsonArray("models");
        models.forEach(model -> model.getAsJsonObject().keySet().removeAll(List.of("kind", "drawn_around")));
        assertThat(models)
                .isEqualTo(JsonParser.parseString(saved).getAsJsonObject().get("models"));
    }

    @ParameterizedTest
    @CsvSource({"mle,masked", "em,equivalent"})
    void tellsTheKindsOfTheFirstVersionByFormAndMethod(String method, String kind) throws IOException {
        String saved = Files.readString(VERSION_1).replace(": \"method\"", ": \"" + method + "\"");
        assertThat(read(saved))
                .extracting(model -> model.kind().id())
                .containsExactly("srp", "srp", kind, kind, "bathtub", "bathtub", "bathtub", "bathtub");
    }

    @Test
    void readsTheSecondVersionWholeAndWritesItAsTheLatest() throws IOException {
        String saved = Files.readString(VERSION_2).replace("\r\n", "\n");
        String latest = saved.replace("\"version\": 2", "\"version\": 3");
        assertThat(text(withProvenance())).isEqualTo(latest).containsOnlyOnce("Lüfter.csv");
        List<FittedModel<?>> models = read(saved);
        assertThat(text(models)).isEqualTo(latest);
        assertThat(models.get(0).provenance()).isEqualTo(Provenance.UNKNOWN);
        assertThat(models.get(3).provenance()).isEqualTo(MADE);
        assertThat(models.get(3).kind()).isSameAs(ModelKinds.EQUIVALENT);
    }

    @Test
    void readsAndWritesTheThirdVersion() throws IOException {
        String saved = Files.readString(VERSION_3).replace("\r\n", "\n");
        List<FittedModel<?>> models = read(saved);
        assertThat(text(models)).isEqualTo(saved);
        assertThat(models).hasSize(9).allMatch(model -> model.warnings().isEmpty());

        Model motors = models.get(0).estimate();
        double energy = motors.effects().value("unit", 0);
        double ratio = Models.at(motors, new double[] {180}).parameters()[1] / motors.parameters()[1];
        assertThat(Math.log(ratio)).isCloseTo(energy * 11604.518 * (1 / 453.15 - 1 / 403.15), within(1e-9));
        assertThat(models.get(0).draws().get(0).effects().value("unit", 0)).isNotEqualTo(energy);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"arrhenius\"|\"cubic\"|not a form of covariate",
                "\"use\": 130.0|\"use\": -300|must be above -273.15",
                "\"use\": \"A\"|\"use\": \"Z\"|must be one of its levels",
                "\"effect[celsius]\"|\"effect[heat]\"|\"effect[celsius]\" is missing",
                "\"component\": \"unit\"|\"component\": \"pump\"|lacks the effects of a component",
                "\"covariates\"|\"others\"|\"covariates\" is missing"
            })
    void saysWhatIsWrongWithCovariates(String right, String wrong, String message) throws IOException {
        String damaged = Files.readString(VERSION_3).replace(right, wrong);
        assertThatThrownBy(() -> read(damaged))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void warnsOfAnEditedEffect() throws IOException {
        String edited = Files.readString(VERSION_3).replace("\"effect[celsius]\": 0.", "\"effect[celsius]\": 1.");
        assertThat(read(edited).get(0).warnings()).singleElement().asString().contains("edited");
    }

    @Test
    void keepsDifferentProvenancesApart() throws IOException {
        var other = new Provenance("2.0.0", Map.of(), List.of());
        List<FittedModel<?>> models = new ArrayList<>(withProvenance().subList(1, 3));
        models.add(1, fitted(ModelKinds.SRP, "other", models.get(0).draws(), other));
        assertThat(read(text(models))).extracting(FittedModel::provenance).containsExactly(MADE, other, MADE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
    void writesNothingIfANumberIsNotFinite(double value) {
        Model good = EVERY_KIND.get(0).estimate();
        Model bad = new RenewalModel(Families.WEIBULL.at(new double[] {0, value}, 0), OptionalInt.empty());
        var text = new StringWriter();
        List<FittedModel<?>> models =
                List.of(EVERY_KIND.get(0), fitted(ModelKinds.SRP, "B", List.of(bad, good), Provenance.UNKNOWN));
        assertThatThrownBy(() -> ModelJson.write(models, text))
                .isInstanceOf(EstimationException.class)
                .hasMessageContainingAll("\"B\"", "not finite");
        assertThat(text.toString()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1,15.4", "1,0.77", "2,15.4", "2,7.71"})
    void warnsOnceOfAnEditedEstimate(int version, String scale) throws IOException {
        String saved = Files.readString(version == 1 ? VERSION_1 : VERSION_2);
        List<FittedModel<?>> models = read(saved.replace("\"scale\": 7.7", "\"scale\": " + scale));
        assertThat(models.get(0).warnings()).hasSize(2).first().asString().contains("edited");
        assertThat(models.subList(1, models.size()))
                .allMatch(model -> model.warnings().size() == 1);
        assertThat(read(text(models)).get(0).warnings()).isEqualTo(models.get(0).warnings());
    }

    @Test
    void takesSortedEntriesAndRespelledNumbersForNoEdit() throws IOException {
        String saved = Files.readString(VERSION_2);
        String reformatted = sorted(JsonParser.parseString(saved)).toString();
        assertThat(read(reformatted))
                .hasSameSizeAs(EVERY_KIND)
                .allMatch(model -> model.warnings().size() == 1);
    }

    /** With the members of every object in alphabetical order, and 15 digits to a number. */
    private static JsonElement sorted(JsonElement element) {
        if (element instanceof JsonObject object) {
            var sorted = new JsonObject();
            new TreeMap<>(object.asMap()).forEach((name, value) -> sorted.add(name, sorted(value)));
            return sorted;
        }
        if (element instanceof JsonArray list) {
            list.asList().replaceAll(ModelJsonTest::sorted);
        }
        return element instanceof JsonPrimitive value && value.isNumber()
                ? new JsonPrimitive(value.getAsBigDecimal().round(new MathContext(15)))
                : element;
    }

    @Test
    void keepsEveryDigitOfAThousandGroups() throws IOException {
        List<FittedModel<?>> models = IntStream.range(0, 1000)
                .<FittedModel<?>>mapToObj(i -> {
                    Family family = Families.all().get(i % Families.all().size());
                    double[] coordinates = {0.1 + i / 997.0, 0.3 + i / 91.0};
                    return fitted("g" + i, new RenewalModel(family.at(coordinates, 0), OptionalInt.empty()));
                })
                .toList();
        assertThat(read(text(models)))
                .extracting(model -> Arrays.toString(model.estimate().parameters()))
                .isEqualTo(models.stream()
                        .map(model -> Arrays.toString(model.estimate().parameters()))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"version\": 3|\"version\": 4|later version",
                "\"srp\"|\"magic\"|not a kind of model that \"magic\" fits",
                "\"srp\"|\"masked\"|\"renewal\" is not a kind of model that",
                "\"provenance\": 1|\"provenance\": 2|no provenance number 2",
                "\"seed\": \"7\"|\"seed\": 7|\"seed\" needs text",
                "\"version\": 3|\"version\": \"one\"|\"version\" needs a number",
                "\"renewal\"|\"magic\"|not a kind of model",
                "\"lognormal\"|\"cauchy\"|not a distribution",
                "\"shape\": 3.9|\"shape\": -3.9|shape must be a positive number",
                "\"shape\": 3.9|\"shape\": 1e999|\"shape\" needs a number",
                "\"shape\": 3.9|\"shape\": NaN|not valid JSON",
                "\"beta1\": 0.5|\"beta\": 0.5|\"beta1\" is missing",
                "\"required\": 2|\"required\": 4|cannot require 4",
                "\"sockets\": 16|\"sockets\": 1.5|positive whole number",
                "[0.6, 7.0]|[0.6]|2 parameters are needed",
                "\"constant\"|\"limits\"|two models for the group",
                "\"models\"|\"model\"|\"models\" is missing"
            })
    void saysWhatIsWrong(String right, String wrong, String message) throws IOException {
        String damaged = text(withProvenance()).replace(right, wrong);
        assertThatThrownBy(() -> read(damaged))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "time,status\n1,failed", "[]", "{}", "{\"format\": \"other\"}", "{\"format\": null}"})
    void refusesOtherFiles(String text) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not a model file");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "format models version provenance",
                "models provenance version format",
                "format version models provenance"
            })
    void readsEntriesInAnyOrder(String order) throws IOException {
        JsonObject written = JsonParser.parseString(text(withProvenance())).getAsJsonObject();
        var reordered = new JsonObject();
        for (String name : order.split(" ")) {
            reordered.add(name, written.get(name));
        }
        assertThat(text(read(reordered.toString()))).isEqualTo(text(read(written.toString())));
    }

    @Test
    void refusesAFileThatIsCutAnywhereOrGoesOn() throws IOException {
        String whole = text(EVERY_KIND.subList(3, 5)).strip();
        for (int length = 0; length < whole.length(); length++) {
            String cut = whole.substring(0, length);
            assertThatThrownBy(() -> read(cut)).isInstanceOf(InputException.class);
        }
        assertThatThrownBy(() -> read(whole + whole)).isInstanceOf(InputException.class);
    }
}
