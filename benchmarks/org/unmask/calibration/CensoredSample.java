package org.unmask.calibration;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.unmask.life.Family;
import org.unmask.life.Jet;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Objective;
import org.unmask.table.Table;
import org.unmask.testing.Tables;

/** Units of one kind, each watched until it fails or its observation ends. */
record CensoredSample(double[] failures, double[] survivors) {
    static CensoredSample draw(Lifetime life, int units, DoubleSupplier end, RandomGenerator random) {
        double[] ages = new double[units];
        // A survivor's age is marked by its sign.
        Arrays.setAll(ages, i -> {
            double age = life.draw(0, random);
            double last = end.getAsDouble();
            return age <= last ? age : -last;
        });
        return new CensoredSample(
                Arrays.stream(ages).filter(age -> age > 0).sorted().toArray(),
                Arrays.stream(ages).filter(age -> age < 0).map(age -> -age).toArray());
    }

    Table table() {
        var csv = new StringBuilder("time,status\n");
        Arrays.stream(failures).forEach(age -> csv.append(age).append(",failed\n"));
        Arrays.stream(survivors).forEach(age -> csv.append(age).append(",survived\n"));
        return Tables.of(csv.toString());
    }

    /** The log-likelihood in a family's coordinates, summed unit by unit. */
    Objective likelihood(Family family, Bounds box) {
        return new Objective() {
            @Override
            public Bounds bounds() {
                return box;
            }

            @Override
            public Expansion expand(double[] point) {
                Lifetime life = family.at(point, 0);
                Jet[] jets = Jet.zeros(3, point.length);
                for (double age : failures) {
                    life.differentiate(age, Math.log(age), jets[1], jets[2]);
                    jets[0].add(1, jets[1]);
                    jets[0].add(-1, jets[2]);
                }
                for (int i = 0; i < survivors.length; i++) {
                    if (i == 0 || survivors[i] != survivors[i - 1]) {
                        life.differentiate(survivors[i], Math.log(survivors[i]), jets[1], jets[2]);
                    }
                    jets[0].add(-1, jets[2]);
                }
                return jets[0].toExpansion();
            }
        };
    }
}
