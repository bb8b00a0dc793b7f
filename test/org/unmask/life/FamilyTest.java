package org.unmask.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.converter.ConvertWith;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Objective;
import org.unmask.testing.Burr;
import org.unmask.testing.Derivatives;
import org.unmask.testing.FamilyByName;
import org.unmask.testing.TestFamilies;

/** The suite that every lifetime family passes. */
class FamilyTest {
    private static final double[] SHAPES = {0.6, 1, 1.7, 6};
    private static final double[] CUMULATIVE_HAZARDS = {1e-9, 0.01, 0.5, 3, 40};

    @ParameterizedTest
    @CsvFileSource(resources = "reference.csv", numLinesToSkip = 3)
    void agreesWithR(
            @ConvertWith(FamilyByName.class) Family family,
            String parameters,
            double age,
            double cumulative,
            double logHazard,
            double mean) {
        Lifetime life = family.of(Arrays.stream(parameters.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray());
        assertThat(life.cumulativeHazard(age)).isCloseTo(cumulative, within(1e-11 * cumulative));
        assertThat(life.logHazard(age)).isCloseTo(logHazard, within(1e-11 * (1 + Math.abs(logHazard))));
        assertThat(1 / life.mean()).isCloseTo(1 / mean, within(1e-11 / mean));
    }

    @ParameterizedTest
    @MethodSource("org.unmask.testing.TestFamilies#all")
    void ageAtInvertsTheCumulativeHazard(Family family) {
        for (double shape : SHAPES) {
            Lifetime life = family.guess(shape, 3, 1);
            for (double target : CUMULATIVE_HAZARDS) {
                assertThat(life.cumulativeHazard(life.ageAt(target))).isCloseTo(target, withinPercentage(1e-8));
            }
            assertThat(life.cumulativeHazard(0)).isZero();
            assertThat(life.ageAt(0)).isZero();
        }
    }

    @ParameterizedTest
    @MethodSource("org.unmask.testing.TestFamilies#all")
    void derivativesMatchDifferences(Family family) {
        for (double shape : SHAPES) {
            Lifetime life = family.guess(shape, 1, 1);
            for (double age : new double[] {0.02, 0.6, 1, 2.5}) {
                Derivatives.assertMatchDifferences(new AtAge(family, age, true), life.coordinates());
                Derivatives.assertMatchDifferences(new AtAge(family, age, false), life.coordinates());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.unmask.testing.TestFamilies#all")
    void parametersCoordinatesAndTimeUnitDescribeOneDistribution(Family family) {
        Lifetime life = family.guess(1.7, 3, 1);
        assertThat(family.of(life.parameters()).hazard(2)).isCloseTo(life.hazard(2), withinPercentage(1e-10));
        assertThat(family.at(life.coordinates(), 0).hazard(2)).isCloseTo(life.hazard(2), withinPercentage(1e-10));
        assertThat(life.rescaled(1e9).reliability(2e9)).isCloseTo(life.reliability(2), withinPercentage(1e-10));
    }

    @ParameterizedTest
    @MethodSource("org.unmask.testing.TestFamilies#all")
    void refusesNaNByName(Family family) {
        double[] values = new double[family.dimension()];
        Arrays.fill(values, Double.NaN);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> family.of(values))
                .withMessageContaining(family.parameters().get(0).name());
    }

    @ParameterizedTest
    @MethodSource("org.unmask.testing.TestFamilies#all")
    void theRolesSayHowTheCoordinatesFollowTheParametersAndTheTimeUnit(Family family) {
        Lifetime life = family.guess(1.7, 3, 1);
        for (int i = 0; i < family.dimension(); i++) {
            Parameter parameter = family.coordinates().get(i);
            double coordinate =
                    parameter.coordinate(life.parameters()[family.parameters().indexOf(parameter)]);
            assertThat(life.coordinates()[i]).isCloseTo(coordinate, within(1e-13));
            assertThat(life.rescaled(5).coordinates()[i])
                    .isCloseTo(parameter.stretched(coordinate, Math.log(5)), within(1e-13));
        }
    }

    @ParameterizedTest
    @MethodSource("org.unmask.life.Families#all")
    void theNumericalMeanAgreesWithTheClosedForm(Family family) {
        for (double shape : SHAPES) {
            Lifetime life = family.guess(shape, 3, 1);
            assertThat(1 / MomentMatching.moment(life, 1)).isCloseTo(1 / life.mean(), withinPercentage(1e-7));
        }
    }

    @Test
    void addedFamiliesAgreeWithTheBuiltInOnesThatTheyEqual() {
        assertSame(TestFamilies.RAYLEIGH.of(3), Families.WEIBULL.of(2, 3 * Math.sqrt(2)));
        for (double shape : new double[] {0.6, 1, 2.5}) {
            assertSame(TestFamilies.BURR.of(shape, 3, 1), Families.LOGLOGISTIC.of(shape, 3));
        }
        // Burr's mean is scale tail B(tail - 1 / shape, 1 + 1 / shape), and B(3/2, 3/2) = pi / 8.
        assertThat(TestFamilies.BURR.of(2, 3, 2).mean()).isCloseTo(6 * Math.PI / 8, withinPercentage(1e-8));
        assertThat(TestFamilies.all())
                .filteredOn(Family::allowsFailureAtZero)
                .containsExactly(Families.EXPONENTIAL, Families.LFR);
    }

    private static void assertSame(Lifetime added, Lifetime builtIn) {
        for (double age : new double[] {0, 1e-6, 2, 40}) {
            assertThat(added.logHazard(age)).isCloseTo(builtIn.logHazard(age), within(1e-11));
            assertThat(added.cumulativeHazard(age)).isCloseTo(builtIn.cumulativeHazard(age), withinPercentage(1e-10));
        }
        assertThat(1 / added.mean()).isCloseTo(1 / builtIn.mean(), withinPercentage(1e-8));
    }

    @Test
    void familiesThatAServiceFileNamesFollowTheBuiltInOnes(@TempDir Path folder) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(Family.class.getName()), Burr.class.getName());
        try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, Family.class.getClassLoader())) {
            assertThat(Families.load(loader))
                    .map(Family::id)
                    .hasSize(Families.all().size() + 1)
                    .startsWith("exponential", "weibull", "gamma", "lognormal", "loglogistic", "lfr")
                    .endsWith("my-burr");
        }
    }

    record AtAge(Family family, double age, boolean ofLogHazard) implements Objective {
        @Override
        public Bounds bounds() {
            return family.bounds();
        }

        @Override
        public double value(double[] point) {
            Lifetime life = family.at(point, 0);
            return ofLogHazard ? life.logHazard(age) : life.cumulativeHazard(age);
        }

        @Override
        public Expansion expand(double[] point) {
            var logHazard = new Jet(family.dimension());
            var cumulative = new Jet(family.dimension());
            family.at(point, 0).differentiate(age, Math.log(age), logHazard, cumulative);
            return (ofLogHazard ? logHazard : cumulative).toExpansion();
        }
    }
}
