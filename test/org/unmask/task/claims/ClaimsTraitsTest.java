package org.unmask.task.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.unmask.testing.SimulatedDatabase.lognormal;
import static org.unmask.testing.SimulatedDatabase.weibull;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.unmask.execution.Execution;
import org.unmask.setting.Settings;
import org.unmask.task.claims.outlook.Outlook;
import org.unmask.task.claims.outlook.PartOutlook;
import org.unmask.testing.SimulatedDatabase;
import org.unmask.testing.SimulatedDatabase.Part;
import org.unmask.testing.Tables;

/** Each trait of a database is found, sized, and allowed for, against the claims that really follow. */
class ClaimsTraitsTest {
    private static Arguments trait(String finding, double size, double tolerance, Consumer<SimulatedDatabase> traits) {
        return Arguments.of(finding, size, tolerance, SimulatedDatabase.of(fleet -> {
            fleet.parts = List.of(Part.weibull("pump", 1.5, 0.2));
            traits.accept(fleet);
        }));
    }

    static Stream<Arguments> traits() {
        return Stream.of(
                trait(
                        "half of the claims arrive within (\\d+) days",
                        30,
                        3,
                        fleet -> fleet.reportDelay = lognormal(30, 0.9)),
                trait("thin last months, half of the claims arrive within (\\d+) days", 40, 21, fleet -> {
                    fleet.reportDelay = weibull(1.2, 55);
                    fleet.showsReportDates = false;
                }),
                trait("sold within (\\d+) days of production", 69, 8, fleet -> {
                    fleet.stockDays = weibull(1, 100);
                    fleet.registered = 0;
                }),
                trait("The meter's limit: it takes about (\\d+)%", 70, 20, fleet -> fleet.usage = lognormal(45, 0.4)),
                trait(
                        "made since about \\w+ 2025 claim ([\\d.]+) times",
                        3,
                        0.6,
                        fleet -> fleet.lotFactor = (lot, part) -> lot >= 26 ? 3.0 : 1),
                trait(
                        "Seasons: the rate in Ju\\w+ is ([\\d.]+) times",
                        3,
                        0.7,
                        fleet -> fleet.season = date -> (2 - Math.cos(date.getDayOfYear() / 58.1)) / 3),
                trait(
                        "about ([\\d.]+)% of the units were weak",
                        5, 1, fleet -> {
                            fleet.weakShare = 0.05;
                            fleet.weakLife = weibull(1.5, 100);
                        }),
                trait("about (\\d+)% of the claims are comebacks", 23, 5, fleet -> fleet.comebacks = 0.25),
                trait("has later ones ([\\d.]+) times as often", 2.2, 0.9, fleet -> {
                    fleet.parts = List.of(Part.weibull("pump", 1, 0.2));
                    fleet.frailty = 0.9;
                }));
    }

    /** The limits are 1.645 standard errors from the forecast, so twice their width is over three. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("traits")
    void isFoundAndAllowedFor(String finding, double size, double tolerance, SimulatedDatabase database) {
        SimulatedDatabase.Draw draw = database.draw(1);

        ClaimsRun run = ClaimsRun.of(database, draw);

        Matcher found = Pattern.compile(finding).matcher(run.findings());
        assertThat(found.find()).as(run.findings()).isTrue();
        assertThat(Double.parseDouble(found.group(1))).isCloseTo(size, within(tolerance));
        assertNear(run.total(), draw.total());
        assertNear(run.reserve("total"), draw.unreported() + draw.toCome());
        assertThat(run.total().number("upper") / run.total().number("lower")).isLessThan(1.4);
    }

    private static void assertNear(Tables.Cells row, double truth) {
        assertThat(row.number("expected")).isCloseTo(truth, within(row.number("upper") - row.number("lower")));
    }

    @Test
    void aSoundFleetGetsNoWarningAndNoEffects() {
        var database = new SimulatedDatabase();

        ClaimsRun run = ClaimsRun.of(database, database.draw(1));

        assertThat(run.result().warnings()).isEmpty();
        assertThat(run.findings())
                .contains(
                        "No lot raises an alarm.",
                        "No clear sign of late reports, lasting changes, seasons,"
                                + " weak units, repeat claims or unlike units.");
    }

    @Test
    void theAlarmNamesThePartAndTheLot() {
        SimulatedDatabase database = SimulatedDatabase.ordinary(500);
        database.lotFactor = (lot, part) -> lot == 28 && part.equals("board") ? 8.0 : 1;

        ClaimsRun run = ClaimsRun.of(database, database.draw(1));

        assertThat(ClaimsTables.alarms(run.result())).containsExactly("(system), 2025-05", "board, 2025-05");
        Tables.Cells lot = run.rows("lots", "board").get(28);
        assertThat(lot.number("units")).isEqualTo(500);
        assertThat(lot.number("relative_rate")).isCloseTo(8, within(lot.number("upper") - lot.number("lower")));
    }

    @Test
    void aCampaignThatNoForecastCouldSeeSpoilsTheRecord() {
        SimulatedDatabase database = SimulatedDatabase.of(fleet -> {
            fleet.parts = List.of(Part.weibull("pump", 1.5, 0.25));
            fleet.season = date -> date.isAfter(LocalDate.of(2025, 4, 30)) ? 1 : 0.4;
        });
        SimulatedDatabase.Draw draw = database.draw(1);

        ClaimsRun run = ClaimsRun.of(database, draw);

        assertThat(run.result().warnings()).anyMatch(warning -> warning.contains("record is poor. From 2024-12-31"));
        assertThat(run.findings()).contains("since about May 2025, units of every age and lot");
        assertNear(run.total(), draw.total());
    }

    @Test
    void aFreshSurgeMayOrMayNotLast() {
        SimulatedDatabase database = SimulatedDatabase.of(fleet -> {
            fleet.parts = List.of(Part.weibull("pump", 1.5, 0.25));
            fleet.season = date -> date.isAfter(LocalDate.of(2025, 10, 31)) ? 1 : 0.4;
        });
        SimulatedDatabase.Draw draw = database.draw(1);

        ClaimsRun run = ClaimsRun.of(database, draw);

        assertThat(run.result().warnings()).anyMatch(warning -> warning.startsWith("Since November 2025"));
        assertThat(run.total().number("lower")).isLessThan(0.5 * draw.total());
        assertThat(run.total().number("upper")).isGreaterThan(0.95 * draw.total());
    }

    @Test
    void theLimitsOfCountsAndCostsHoldAboutNineTimesInTen() {
        SimulatedDatabase database = SimulatedDatabase.of(fleet -> {
            fleet.months = 18;
            fleet.perMonth = 200;
            fleet.coverDays = 365;
            fleet.parts = List.of(Part.logLogistic("pump", 1.4, 0.4).costing(lognormal(200, 1)));
            fleet.comebacks = 0.15;
        });
        int[] held = new int[2];
        for (long seed = 1; seed <= 100; seed++) {
            SimulatedDatabase.Draw draw = database.draw(seed);
            PartOutlook.Priced total = new Outlook(
                            database.read(draw), ClaimsSettings.request(Settings.DEFAULTS), 1, Execution.SERIAL)
                    .total()
                    .total();
            held[0] += total.count().lower() <= draw.total()
                            && draw.total() <= total.count().upper()
                    ? 1
                    : 0;
            held[1] += total.cost().lower() <= draw.cost()
                            && draw.cost() <= total.cost().upper()
                    ? 1
                    : 0;
        }

        assertThat(held[0]).isBetween(81, 98);
        assertThat(held[1]).isBetween(81, 98);
    }
}
