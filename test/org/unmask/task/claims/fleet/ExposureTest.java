package org.unmask.task.claims.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unmask.numerics.StandardNormal;
import org.unmask.task.warranty.Cover;

/** The days in cover against a count day by day, and delays against their truth. */
class ExposureTest {
    private static final int AS_OF = (int) LocalDate.of(2025, 10, 17).toEpochDay();

    @Test
    void daysEqualACountDayByDay() {
        var random = new SplittableRandom(1);
        var cover = new Cover(OptionalInt.of(13), OptionalInt.empty(), OptionalDouble.empty());
        List<Batch> batches = Stream.generate(() -> {
                    int sold = AS_OF + 30 - random.nextInt(700);
                    return new Batch(
                            sold - random.nextInt(90),
                            sold,
                            random.nextBoolean() ? Batch.NEVER : sold + random.nextInt(500),
                            Batch.NEVER,
                            1 + random.nextInt(9));
                })
                .limit(200)
                .toList();
        var database = new Database(AS_OF, cover, OptionalDouble.empty(), batches, List.of(), Optional.empty());
        Delay delay = Delay.assumed(20).after(3);

        Exposure exposure = Exposure.of(database, new Sales(database), delay, 6, List.of());

        Grid grid = exposure.grid();
        Margins factors = grid.zeros().map(zero -> random.nextDouble());
        double[] sums = new double[3];
        for (Batch batch : batches) {
            for (int day = batch.inService();
                    day <= Math.min(batch.retired(), cover.lastDay(batch.inService()));
                    day++) {
                double claims = batch.count()
                        * factors.age()[grid.ages().of(day - batch.inService())]
                        * factors.lot()[grid.lot(batch.built())]
                        * factors.month()[Months.of(day) - grid.firstMonth()];
                sums[0] += claims * delay.within(AS_OF - day);
                sums[day > AS_OF ? 2 : 1] += claims * (1 - delay.within(AS_OF - day));
            }
        }
        assertThat(new double[] {
                    exposure.observed().total(factors),
                    exposure.unreported().total(factors),
                    exposure.coming().total(factors)
                })
                .containsExactly(sums, within(1e-4));
    }

    /** Events grow in number, so most long delays are still hidden, and the plain median is far too short. */
    @Test
    void aTruncatedDelayIsRecovered() {
        var random = new SplittableRandom(1);
        var sample = new Delay.Sample();
        for (int i = 0; i < 50_000; i++) {
            sample.add(
                    (int) (40 * Math.exp(0.8 * random.nextGaussian())),
                    (int) (400 * (1 - Math.cbrt(random.nextDouble()))),
                    1);
        }

        Delay delay = sample.estimate();

        for (int days : new int[] {10, 40, 100, 250}) {
            assertThat(delay.within(days - 1)).isCloseTo(StandardNormal.cdf(Math.log(days / 40.0) / 0.8), within(0.02));
        }
    }
}
