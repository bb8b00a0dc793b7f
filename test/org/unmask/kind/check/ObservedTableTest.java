package org.unmask.kind.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unmask.data.ObservedCurve;
import org.unmask.data.ObservedCurve.Step;
import org.unmask.data.history.History;
import org.unmask.data.history.ObservedCounts;
import org.unmask.data.history.PeriodCount;
import org.unmask.data.life.Observation;
import org.unmask.data.life.ObservedShares;
import org.unmask.kind.ModelKind;
import org.unmask.life.FamilySettings;
import org.unmask.model.ModelKinds;
import org.unmask.model.bathtub.BathtubSettings;
import org.unmask.setting.Settings;
import org.unmask.table.Covariates;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;
import org.unmask.testing.Fits;
import org.unmask.testing.Observations;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

/** Values of eight digits are from references/observed.R. */
class ObservedTableTest {
    private static final String SYSTEM = "(system)";
    private static final Settings EXPONENTIAL = Settings.DEFAULTS.with(FamilySettings.DISTRIBUTION, "exponential");
    private static final Settings CONSTANT = Settings.DEFAULTS.with(BathtubSettings.MODEL, "constant");
    private static final List<String> A = List.of("a");

    private static final String LIVES = """
            time,status,candidates,entry
            2,failed,a,0
            3,failed,a,0
            3,failed,b,0
            3,survived,,0
            5,failed,b,0
            6,failed,a|b,2
            6,failed,a,3
            7,survived,,0
            8,failed,b,5
            9,failed,a,0
            11,survived,,0
            12,survived,,4""";

    private static final String FROM_NEW = LIVES.replaceAll("(?m),\\w+$", "");

    private static Result fit(ModelKind<?, ?> kind, Settings settings, String csv) {
        return Fits.run(kind, settings, Tables.of(csv));
    }

    private static List<Cells> rows(Result result, String component) {
        return Tables.rows(result.table("observed")).stream()
                .filter(row -> row.text("component").equals(component))
                .toList();
    }

    private static double[] at(Result result, String component, double time) {
        Cells row = rows(result, component).stream()
                .filter(each -> each.number("time") <= time)
                .reduce((first, second) -> second)
                .orElseThrow();
        return new double[] {row.number("estimate"), row.number("lower"), row.number("upper")};
    }

    private static void assertRow(Result result, String component, double time, double... expected) {
        assertThat(at(result, component, time)).containsExactly(expected, within(1e-7));
    }

    @Test
    void kaplanMeierWithTiesAndLateEntryIsThatOfSurvfit() {
        Result result = fit(ModelKinds.MASKED, EXPONENTIAL, LIVES);

        assertRow(result, SYSTEM, 2, 0.875, 0.38700001, 0.98139297);
        assertRow(result, SYSTEM, 3, 0.65625, 0.26960569, 0.87340703);
        assertRow(result, SYSTEM, 6, 0.40178571, 0.12992800, 0.66536692);
        assertRow(result, SYSTEM, 12, 0.20089286, 0.03198420, 0.47317856);
        assertThat(rows(result, SYSTEM))
                .extracting(row -> row.number("time"))
                .containsExactly(2d, 3d, 5d, 6d, 8d, 9d, 12d);
    }

    @Test
    void incidencesAreThoseOfSurvfitAndMaskedFailuresStandApart() {
        Result result = fit(ModelKinds.MASKED, EXPONENTIAL, FROM_NEW);

        assertRow(result, "a", 3, 0.16666667, 0.02651043, 0.41298031);
        assertRow(result, "a", 9, 0.37760417, 0.11146115, 0.64901526);
        assertRow(result, "b", 6, 0.17708333, 0.02764316, 0.43381004);
        assertRow(result, ObservedShares.MASKED, 9, 0.09375, 0.00552425, 0.34032939);
        assertThat(Tables.summary(result).text("notes")).contains("only the failures known to be its own");
    }

    @Test
    void designsArePooled() {
        String mixed = FROM_NEW.replace("candidates", "candidates,structure")
                .replaceAll("(?m)^([2-6],.*)$", "$1,series")
                .replaceAll("(?m)^((?:[7-9]|1\\d),.*)$", "$1,parallel");

        Result result = fit(ModelKinds.EQUIVALENT, Settings.DEFAULTS, mixed);

        assertRow(result, SYSTEM, 9, 0.234375, 0.03929771, 0.52186304);
        assertRow(result, "a", 9, 0.37760417, 0.11146115, 0.64901526);
    }

    @Test
    void commonInspectionsGiveTheLifeTable() {
        String inspected = """
                time,last_ok,status,candidates,count
                10,0,failed-before,a,3
                10,0,failed-before,b,1
                10,,survived,,5
                20,10,failed-before,b,6
                30,20,failed-before,a,2
                30,,survived,,9""";
        Result exact = fit(ModelKinds.MASKED, EXPONENTIAL, inspected.replaceAll("\\d+,failed-before", ",failed"));

        Result result = fit(ModelKinds.MASKED, EXPONENTIAL, inspected);

        for (String component : List.of(SYSTEM, "a", "b")) {
            assertRow(result, component, 20, at(exact, component, 20));
            assertRow(result, component, 30, at(exact, component, 30));
        }
    }

    @Test
    void turnbullIsThatOfSurvfitAndTheCausesAddUp() {
        Table all = Tables.dataSet("sim-masked-inspected.csv");
        List<Object[]> fromNew = Tables.rows(all).stream()
                .filter(row -> row.number("entry") == 0)
                .map(row -> row.byColumn().values().toArray())
                .toList();
        Table table = new OutputTable(new TableSpec("input", all.columns()), Rows.of(fromNew));

        Result result = Fits.run(ModelKinds.MASKED, EXPONENTIAL, table);

        // survfit stops its EM early, and puts a fall between inspections in the middle.
        assertThat(at(result, SYSTEM, 123.062)[0]).isCloseTo(0.85392052, within(1e-3));
        assertThat(at(result, SYSTEM, 298.951)[0]).isCloseTo(0.63159135, within(1e-3));
        assertThat(at(result, SYSTEM, 637.397)[0]).isCloseTo(0.25943881, within(1e-3));
        double sum = Tables.rows(result.table("observed")).stream()
                .map(row -> row.text("component"))
                .distinct()
                .mapToDouble(component -> at(result, component, 300)[0])
                .sum();
        assertThat(sum).isCloseTo(1, within(1e-9));
    }

    /** Half of the systems are inspected only once, so that intervals overlap. */
    private static List<Observation> overlapping(int systems, SplittableRandom random) {
        List<Observation> records = new ArrayList<>();
        for (int i = 0; i < systems; i++) {
            double age = random.nextExponential();
            double step = i % 2 == 0 ? 0.5 : 2;
            double lastOk = step * Math.floor(age / step);
            records.add(age > 2 ? Observations.survived(2) : Observations.failedBetween(lastOk, lastOk + step, A));
        }
        return records;
    }

    private static List<Step> reliability(List<Observation> records) {
        return new ObservedShares(Observations.lifeData(A, records), 0.95).reliability();
    }

    @Test
    void limitsAllowForOverlappingIntervals() {
        var random = new SplittableRandom(1);

        long covered = IntStream.range(0, 1000)
                .mapToObj(i -> reliability(overlapping(200, random)).get(1))
                .filter(step -> step.lower() < Math.exp(-1) && Math.exp(-1) < step.upper())
                .count();

        assertThat(covered).isBetween(930L, 970L);
    }

    @Test
    void aHugeTableIsThinnedAndKeepsExactValues() {
        int systems = 100_000;

        List<Step> steps = reliability(IntStream.rangeClosed(1, systems)
                .mapToObj(age -> Observations.failed(age, A))
                .toList());

        assertThat(steps)
                .hasSizeBetween(ObservedCurve.MOST_STEPS / 2, ObservedCurve.MOST_STEPS)
                .allSatisfy(step -> assertThat(step.estimate()).isCloseTo(1 - step.age() / systems, within(1e-10)));
        assertThat(steps.get(steps.size() - 1).age()).isEqualTo(systems);
    }

    @Test
    void aHugeInspectedTableFollowsTheTruth() {
        var random = new SplittableRandom(1);
        List<Observation> records = new ArrayList<>();
        for (int i = 0; i < 50_000; i++) {
            double age = random.nextExponential();
            double lastOk = age - random.nextDouble(0.2);
            records.add(
                    i % 2 == 0
                            ? Observations.failed(age, A)
                            : Observations.failedBetween(Math.max(0, lastOk), lastOk + 0.2, A));
        }

        assertThat(reliability(records))
                .hasSizeBetween(500, ObservedCurve.MOST_STEPS)
                .allSatisfy(step -> assertThat(step.estimate()).isCloseTo(Math.exp(-step.age()), within(0.01)));
    }

    @Test
    void publishedLifeDataGiveTheirValues() {
        Result automotive = Fits.run(ModelKinds.MASKED, Settings.DEFAULTS, Tables.dataSet("automotive.csv"));
        Result absorbers = Fits.run(ModelKinds.MASKED, Settings.DEFAULTS, Tables.dataSet("shock-absorbers.csv"));

        assertThat(at(automotive, SYSTEM, 17200)[0]).isCloseTo(0.845217, within(1e-6));
        assertThat(at(absorbers, "Mode1", 17520)[0]).isCloseTo(0.149747, within(1e-6));
    }

    @Test
    void theValveSeatsHaveNelsonsFunctionWithRobustLimits() {
        Result result = Fits.run(ModelKinds.SRP, Fits.sockets(16), Tables.dataSet("valve-seats.csv"));

        assertRow(result, SYSTEM, 61, 0.02439024, 0.00351932, 0.16903362);
        assertRow(result, SYSTEM, 377, 0.65853659, 0.44480122, 0.97497583);
        assertRow(result, SYSTEM, 653, 1.54268751, 1.03828585, 2.29212867);
    }

    @Test
    void windowsAreThoseOfSurvfit() {
        Result result = fit(ModelKinds.BATHTUB, CONSTANT, """
                system,entry,time,event
                1,0,2,failure
                1,0,4,end
                1,6,7,failure
                1,6,10,end
                2,1,2,failure
                2,1,5,failure
                2,1,9,failure
                2,1,9,end
                3,0,6,end
                4,2,7,failure
                4,2,8,failure
                4,2,8,end""");

        assertRow(result, SYSTEM, 2, 0.66666667, 0.29950713, 1.4839194);
        assertRow(result, SYSTEM, 5, 1, 0.37760223, 2.6482894);
        assertRow(result, SYSTEM, 9, 2.5, 1.69960287, 3.6773296);
    }

    private static History counted(double end, PeriodCount... periods) {
        return new History("", 0, new double[0], end, 1, List.of(periods), List.of(), Covariates.NONE);
    }

    @Test
    void aPeriodsFailuresAreSpreadOverIt() {
        List<History> fleet =
                List.of(counted(20, new PeriodCount(0, 20, 8)), counted(20, new PeriodCount(0, 10, 1)), counted(10));

        List<Step> steps = ObservedCounts.of(fleet, 0.95);

        // Up to age 10 the systems have had 4, 1 and 0; after it the first two have 4 and 0.
        assertThat(steps).extracting(Step::age).containsExactly(10d, 20d);
        assertThat(steps.get(1).estimate()).isCloseTo(5 / 3.0 + 2, within(1e-12));
        double variance = Math.pow(7 / 9.0 + 1, 2) + Math.pow(-2 / 9.0 - 1, 2) + Math.pow(5 / 9.0, 2);
        assertThat(Math.log(steps.get(1).upper() / steps.get(1).estimate()))
                .isCloseTo(1.959964 * Math.sqrt(variance) / (11 / 3.0), within(1e-6));
    }

    @Test
    void aSingleSystemGetsPoissonLimits() {
        Step step = ObservedCounts.of(List.of(counted(10, new PeriodCount(0, 10, 4))), 0.95)
                .get(0);

        assertThat(step.upper()).isCloseTo(4 * Math.exp(1.959964 / 2), within(1e-5));
    }
}
