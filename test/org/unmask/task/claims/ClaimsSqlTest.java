package org.unmask.task.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;
import org.unmask.testing.CommandRun;
import org.unmask.testing.SimulatedDatabase;
import org.unmask.testing.Tables;

/** The lots that examples/claims.sql makes in a real database give the forecast of the full table of units. */
class ClaimsSqlTest {
    private static final Path THROWAWAY_POSTGRES = Path.of("/usr/bin/pg_virtualenv");
    private static final List<String> VIEWS = List.of("forecast_units", "forecast_lots", "forecast_claims");
    private static final Map<String, String> SCHEMA = Map.of(
            "product", "serial VARCHAR(20), model VARCHAR(20), built_on DATE, delivered_on DATE, scrapped_on DATE",
            "claim", "id INT, serial VARCHAR(20), failed_on DATE, received_on DATE, odometer INT, status VARCHAR(20)",
            "claim_line", "claim_id INT, part_number VARCHAR(20), quantity INT, amount DECIMAL(10, 2)");

    @TempDir
    Path folder;

    private int claimCount;

    @Test
    void onPostgresql() throws IOException, InterruptedException {
        assumeTrue(Files.exists(THROWAWAY_POSTGRES), "Debian's postgresql is not installed");
        writeTables();
        var script = new StringBuilder();
        SCHEMA.forEach((table, columns) -> script.append(
                "CREATE TABLE %s (%s);%n\\copy %1$s FROM '%1$s.csv' CSV HEADER%n".formatted(table, columns)));
        script.append(Files.readString(Path.of("examples", "claims.sql")));
        VIEWS.forEach(view -> script.append("\\copy (SELECT * FROM %s) TO '%1$s.csv' CSV HEADER%n".formatted(view)));
        Files.writeString(folder.resolve("script.sql"), script);

        Process psql = new ProcessBuilder(
                        THROWAWAY_POSTGRES.toString(), "-t", "psql", "-v", "ON_ERROR_STOP=1", "-f", "script.sql")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();

        String log = new String(psql.getInputStream().readAllBytes());
        assertThat(psql.waitFor()).as(log).isZero();
        assertSameForecast();
    }

    /** Spark is on the class path only in its Maven profile, so it is called by reflection. */
    @Test
    @EnabledIfSystemProperty(named = "spark.master", matches = "local.*")
    void onSpark() throws Exception {
        writeTables();
        System.setProperty("spark.ui.enabled", "false");
        System.setProperty("spark.driver.host", "localhost");
        System.setProperty(
                "spark.sql.warehouse.dir", folder.resolve("warehouse").toString());
        List<String> statements = new ArrayList<>();
        SCHEMA.forEach(
                (table, columns) -> statements.add("CREATE TABLE %s (%s) USING csv OPTIONS (header true, path '%s')"
                        .formatted(table, columns, folder.resolve(table + ".csv"))));
        statements.addAll(List.of(
                Files.readString(Path.of("examples", "claims.sql")).strip().split(";")));
        VIEWS.forEach(view -> statements.add(
                "CREATE TABLE %s_out USING csv OPTIONS (header true) AS SELECT /*+ COALESCE(1) */ * FROM %1$s"
                        .formatted(view)));

        Object builder = Class.forName("org.apache.spark.sql.SparkSession")
                .getMethod("builder")
                .invoke(null);
        try (var spark = (Closeable) builder.getClass().getMethod("getOrCreate").invoke(builder)) {
            for (String statement : statements) {
                spark.getClass().getMethod("sql", String.class).invoke(spark, statement);
            }
        }

        for (String view : VIEWS) {
            try (Stream<Path> files = Files.list(folder.resolve("warehouse").resolve(view + "_out"))) {
                Files.copy(
                        files.filter(file -> file.toString().endsWith(".csv"))
                                .findFirst()
                                .orElseThrow(),
                        folder.resolve(view + ".csv"));
            }
        }
        assertSameForecast();
    }

    private void writeTables() throws IOException {
        SimulatedDatabase database = SimulatedDatabase.ordinary(3000);
        database.months = 12;
        database.scrapped = 0.01;
        database.comebacks = 0.1;
        database.stockDays = random -> random.nextInt(20, 30);
        SimulatedDatabase.Draw draw = database.draw(1);
        List<Tables.Cells> claims = Tables.rows(draw.claims());
        claimCount = claims.size();
        Rows products = sink -> Tables.rows(draw.units())
                .forEach(unit -> sink.add(
                        unit.get("system"),
                        unit.text("system").hashCode() % 2 == 0 ? "A" : "B",
                        unit.get("produced"),
                        unit.get("in_service"),
                        unit.get("retired")));
        Rows heads = sink -> {
            for (int id = 0; id < claims.size(); id++) {
                Tables.Cells claim = claims.get(id);
                String serial = id % 50 == 0 ? claim.text("system").toLowerCase(Locale.ROOT) : claim.text("system");
                sink.add(id, serial, claim.get("date"), claim.get("reported"), null, id % 3 == 0 ? null : "paid");
            }
            sink.add(-1, claims.get(0).get("system"), "2025-12-01", "2025-12-02", null, "denied");
        };
        Rows lines = sink -> IntStream.range(0, claims.size())
                .forEach(id -> sink.add(
                        id, claims.get(id).get("part"), 1, claims.get(id).get("cost")));
        Tables.write(folder, table("product", products), table("claim", heads), table("claim_line", lines));
    }

    private static OutputTable table(String name, Rows rows) {
        String[] columns =
                SCHEMA.get(name).replaceAll(" [A-Z]+(\\(.*?\\))?", "").split(", ");
        return new OutputTable(TableSpec.of(name).text(columns), rows);
    }

    private void assertSameForecast() throws IOException {
        assertThat(Files.readAllLines(folder.resolve("forecast_claims.csv"))).hasSize(claimCount + 1);
        assertThat(Files.readAllLines(folder.resolve("forecast_lots.csv")).size())
                .isLessThan(
                        Files.readAllLines(folder.resolve("forecast_units.csv")).size() / 3);
        for (String units : List.of("forecast_units", "forecast_lots")) {
            CommandRun run = CommandRun.of(
                    "claims",
                    "--units",
                    folder.resolve(units + ".csv"),
                    "--claims",
                    folder.resolve("forecast_claims.csv"),
                    "--group-column",
                    "model",
                    "--as-of",
                    "2025-12-31",
                    "--warranty-months",
                    36,
                    "--no-report",
                    "--out",
                    folder.resolve(units));
            assertThat(run.status()).as(run.err()).isZero();
        }
        for (TableSpec table : ClaimsTables.OF_GROUPS) {
            ClaimsRun.assertSame(
                    Tables.read(folder.resolve("forecast_lots/" + table.name() + ".csv")),
                    Tables.read(folder.resolve("forecast_units/" + table.name() + ".csv")));
        }
    }
}
