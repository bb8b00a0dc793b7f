package org.unmask.testing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.FitSettings;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Settings;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;
import org.unmask.task.forecast.FleetRoles;
import org.unmask.task.forecast.ForecastAnalysis;
import org.unmask.task.forecast.ForecastSettings;
import org.unmask.task.warranty.WarrantyAnalysis;
import org.unmask.task.warranty.WarrantySettings;

/**
 * A simulated fleet that was sold evenly over 36 months and is covered for 36 months or 36,000 miles. Usage is
 * lognormal, and is seen only at a claim. Lives are Weibull with shape 1.5, and 8% end within either limit alone.
 */
public final class MeterFleet {
    private static final LocalDate AS_OF = LocalDate.of(2025, 12, 31);
    private static final int COVER_DAYS = 1096;
    private static final int COVER_MILES = 36_000;
    private static final int DAYS_AHEAD = 360;
    private static final double SHAPE = 1.5;
    private static final double SPREAD_OF_USAGE = 0.5;

    private final List<Object[]> units = new ArrayList<>();
    private final List<Object[]> claims = new ArrayList<>();
    private int coming;

    public MeterFleet(int size, double milesPerYear, boolean wearsByMeter, long seed) {
        var random = new SplittableRandom(seed);
        for (int unit = 0; unit < size; unit++) {
            int age = random.nextInt(COVER_DAYS);
            double daily =
                    milesPerYear / 365.25 * Math.exp(SPREAD_OF_USAGE * (random.nextGaussian() - SPREAD_OF_USAGE / 2));
            double shareOfCover = Math.pow(random.nextExponential() / -Math.log(0.92), 1 / SHAPE);
            double life = shareOfCover * (wearsByMeter ? COVER_MILES / daily : COVER_DAYS);
            boolean claimed = life <= Math.min(COVER_DAYS, COVER_MILES / daily);
            units.add(new Object[] {"U" + unit, AS_OF.minusDays(age).toString()});
            if (claimed && Math.round(life) <= age) {
                claims.add(new Object[] {
                    "U" + unit, AS_OF.minusDays(age - Math.round(life)).toString(), daily * life
                });
            } else if (claimed && Math.round(life) <= age + DAYS_AHEAD) {
                coming++;
            }
        }
    }

    /** The first failures within cover in the next twelve periods of 30 days. */
    public int coming() {
        return coming;
    }

    /** What Warranty Data makes of it. */
    public Result prepared() {
        Settings settings = Settings.DEFAULTS
                .with(WarrantySettings.AS_OF, AS_OF.toString())
                .with(WarrantySettings.WARRANTY_DAYS, Integer.toString(COVER_DAYS))
                .with(WarrantySettings.WARRANTY_METER, Integer.toString(COVER_MILES));
        return new WarrantyAnalysis(settings)
                .run(
                        new OutputTable(TableSpec.of("units").text("system", "in_service"), Rows.of(units)),
                        new OutputTable(
                                TableSpec.of("claims").text("system", "date").number("meter"), Rows.of(claims)),
                        Execution.SERIAL);
    }

    /** The forecasts over all periods from a Weibull fit: with each unit's end of cover, and by the calendar alone. */
    public List<Tables.Cells> forecasts() {
        OutputTable life = prepared().table("life");
        Result fit = Fits.run(ModelKinds.MASKED, Settings.DEFAULTS.with(FitSettings.INTERVAL, "wald"), life);
        Settings byCalendar = Settings.DEFAULTS
                .with(ForecastSettings.AGE_LIMIT, Integer.toString(COVER_DAYS))
                .with(FleetRoles.COVER_END.setting(), "");
        return Stream.of(Settings.DEFAULTS, byCalendar)
                .map(settings -> new ForecastAnalysis(settings).run(fit.models(), life, Execution.SERIAL))
                .map(result -> Tables.rows(result.table("cumulative")))
                .map(rows -> rows.get(rows.size() - 1))
                .toList();
    }
}
