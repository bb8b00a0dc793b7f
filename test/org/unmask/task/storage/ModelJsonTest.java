package org.unmask.task.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.inference.Model;
import org.unmask.kind.FittedModel;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.message.InputException;
import org.unmask.model.ModelKinds;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.BathtubModel.Early;
import org.unmask.model.bathtub.estimation.BathtubModel.WearOut;
import org.unmask.model.bathtub.estimation.PowerLawModel;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;

class ModelJsonTest {
    /** A file as the first release wrote it. Every later release must read it as it is. */
    private static final Path VERSION_1 = Path.of("test/org/unmask/task/storage/model-version-1.json");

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
        return ModelKinds.fitted(
                group, "name", "method", model, List.of(model.withParameters(other), model), 12.5, List.of("Doubt."));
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
    void readsAndWritesTheFirstVersion() throws IOException {
        String saved = Files.readString(VERSION_1).replace("\r\n", "\n");
        assertThat(text(EVERY_KIND)).isEqualTo(saved);
        assertThat(text(read(saved))).isEqualTo(saved);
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
                "\"version\": 1|\"version\": 2|later version",
                "\"version\": 1|\"version\": \"one\"|\"version\" needs a number",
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
        String damaged = text(EVERY_KIND).replace(right, wrong);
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
    @ValueSource(strings = {"format models version", "models version format"})
    void readsEntriesInAnyOrder(String order) throws IOException {
        JsonObject written = JsonParser.parseString(text(EVERY_KIND)).getAsJsonObject();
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
