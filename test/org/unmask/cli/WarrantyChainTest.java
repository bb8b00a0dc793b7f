package org.unmask.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.testing.CommandRun;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;
import org.unmask.testing.WarrantyExport;

/** From a dirty export through the fits to a forecast, by files and with default settings. */
class WarrantyChainTest {
    private static final WarrantyExport EXPORT = new WarrantyExport(10_000, 1);
    private static final WarrantyExport.Part PUMP = WarrantyExport.PARTS.get(0);

    @TempDir
    private static Path folder;

    @BeforeAll
    static void prepare() throws IOException {
        EXPORT.write(folder);
        warranty(folder, "prepared", WarrantyExport.AS_OF.toString());
    }

    @Test
    void theSelectorFindsEachPartsTrueLife() {
        Path out = run(
                "selected",
                "select",
                "masked",
                folder.resolve("prepared/life.csv"),
                "--distributions",
                "weibull,exponential");
        WarrantyExport.PARTS.forEach(part -> assertRecovers(out, part.name(), part));
    }

    @Test
    void aChosenPartGoesIntoSrpFit() {
        Path history = warranty(folder, "pump", "2026-06-30", "--part", "pump").resolve("history.csv");
        long replaced = EXPORT.truth()
                .flatMap(unit -> unit.claims().stream())
                .filter(claim -> claim.reason().isEmpty() && claim.part().equalsIgnoreCase("pump"))
                .count();
        assertThat(table(run("srp", "srp", history, "--sockets", 1), "summary")
                        .get(0)
                        .number("failures"))
                .isEqualTo(replaced);
    }

    @Test
    void theHistoryGoesIntoBathtubEm() {
        Path out = run("bathtub", "bathtub", folder.resolve("prepared/history.csv"), "--model", "power-law");
        assertThat(table(out, "summary").get(0).number("systems")).isEqualTo(EXPORT.size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--age-unit meter", "--age-unit meter --usage-per-year 15000"})
    void meterAgesGiveTheTrueLife(String options, @TempDir Path metered) throws IOException {
        new WarrantyExport(20_000, 1, true).write(metered);
        Path life = warranty(metered, "km", "2026-06-30", (Object[]) options.split(" "))
                .resolve("life.csv");
        double scale = PUMP.scale() * WarrantyExport.USAGE_PER_YEAR / 365.25;
        assertRecovers(run("km-fit", "masked", life), "pump", new WarrantyExport.Part("pump", PUMP.shape(), scale));
    }

    @Test
    void aForecastFromAnEarlierDateMeetsTheFirstClaimsThatFollowed() {
        LocalDate then = WarrantyExport.AS_OF.minusDays(180);
        Path life = warranty(folder, "then", then.toString()).resolve("life.csv");
        Path model = run("then-fit", "masked", life).resolve("model.json");
        Path out = run(
                "outlook",
                "forecast",
                "--model",
                model,
                "--fleet",
                life,
                "--period",
                180,
                "--periods",
                1,
                "--age-limit",
                WarrantyExport.COVER_DAYS,
                "--confidence",
                0.999);
        double followed = EXPORT.truth()
                .filter(unit -> !unit.inService().isAfter(then))
                .flatMap(unit -> unit.claims().stream()
                        .filter(claim -> claim.reason().isEmpty())
                        .limit(1))
                .filter(claim -> LocalDate.parse(claim.date()).isAfter(then))
                .count();
        Cells total = table(out, "forecast").stream()
                .filter(row -> row.text("component").equals("(system)"))
                .findFirst()
                .orElseThrow();
        assertThat(followed).isBetween(total.number("lower"), total.number("upper"));
    }

    @Test
    void theNevadaExampleGivesItsTrueLife() {
        Path life = run("nevada", "warranty", "--nevada", Tables.path("warranty-nevada.csv"), "--age-unit", "months")
                .resolve("life.csv");
        assertRecovers(run("nevada-fit", "masked", life), "unit", new WarrantyExport.Part("unit", 1.6, 60));
    }

    private static void assertRecovers(Path out, String component, WarrantyExport.Part truth) {
        Map<String, Double> values = Map.of("shape", truth.shape(), "scale", truth.scale());
        assertThat(table(out, "parameters"))
                .filteredOn(row -> row.text("component").equals(component) && values.containsKey(row.text("parameter")))
                .hasSize(2)
                .allSatisfy(row -> assertThat(row.number("estimate"))
                        .isCloseTo(values.get(row.text("parameter")), within(4 * row.number("std_error"))));
    }

    private static Path warranty(Path export, String out, String asOf, Object... options) {
        List<Object> args = new ArrayList<>(List.of("warranty", "--units", export.resolve("units.csv")));
        args.addAll(List.of("--claims", export.resolve("claims.csv"), "--as-of", asOf));
        args.addAll(List.of("--warranty-days", WarrantyExport.COVER_DAYS));
        args.addAll(List.of(options));
        return run(out, args.toArray());
    }

    private static Path run(String name, Object... args) {
        Path out = folder.resolve(name);
        CommandRun run = CommandRun.of(Stream.concat(Stream.of(args), Stream.of("--no-report", "--out", out))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return out;
    }

    private static List<Cells> table(Path out, String name) {
        return Tables.rows(Tables.read(out.resolve(name + ".csv")));
    }
}
