package org.unmask.model.masked.sarhan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.inference.bayes.Prior;

class ClosedFormTest {
    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

    /** Pairs of a node and its weight times the density, for both sides of a triangle. */
    private static double[][] nodes(Prior.Triangular prior, int panels, int order) {
        var density = new TriangularDistribution(prior.lower(), prior.mode(), prior.upper());
        double[] corners = {prior.lower(), prior.mode(), prior.upper()};
        return IntStream.range(0, 2 * panels)
                .filter(panel -> corners[panel / panels] < corners[panel / panels + 1])
                .boxed()
                .flatMap(panel -> {
                    double width = (corners[panel / panels + 1] - corners[panel / panels]) / panels;
                    double from = corners[panel / panels] + panel % panels * width;
                    GaussIntegrator rule = RULES.legendre(order, from, from + width);
                    return IntStream.range(0, order).mapToObj(i ->
                            new double[] {rule.getPoint(i), rule.getWeight(i) * density.density(rule.getPoint(i))});
                })
                .toArray(double[][]::new);
    }

    /** A narrow prior, or a small rate, is where Lemma 3 as printed loses every digit. */
    @ParameterizedTest
    @CsvSource({"0.5, 2, 3.5, 12", "0, 0, 4, 1e-9", "1, 1.0001, 1.0002, 0.01", "0, 30, 30, 40", "0.2, 1, 50, 25"})
    void momentsOfAPriorAgreeWithQuadrature(double lower, double mode, double upper, double rate) {
        var prior = new Prior.Triangular(lower, mode, upper);
        double[] logFactorials =
                IntStream.range(0, 120).mapToDouble(k -> Gamma.logGamma(k + 1)).toArray();
        double[] logs = ClosedForm.PriorMoments.of(prior).orElseThrow().logs(rate, logFactorials);
        double[][] nodes = nodes(prior, 400, 16);
        for (int power : new int[] {0, 1, 7, 60, 119}) {
            double sum = Arrays.stream(nodes)
                    .mapToDouble(node -> node[1] * Math.exp(power * Math.log(node[0]) - rate * node[0]))
                    .sum();
            assertThat(logs[power]).as("power " + power).isCloseTo(Math.log(sum), within(1e-9));
        }
    }

    @Test
    void expectationsAgreeWithQuadratureInFourDimensions() {
        var data = new ClosedForm.LfrPair(
                new double[] {0.2, 0.7, 0}, new double[] {0.5}, new double[] {0.1, 0.4, 0.9}, 3.6, 1.2);
        List<Prior.Triangular> priors = List.of(
                new Prior.Triangular(0.5, 2, 3.5),
                new Prior.Triangular(0, 0.4, 2.7),
                new Prior.Triangular(0.2, 1.8, 1.8),
                new Prior.Triangular(0.8, 2.5, 4.2));
        List<double[][]> axes = priors.stream().map(prior -> nodes(prior, 1, 9)).toList();
        double evidence = 0;
        double expectation = 0;
        for (double[] a1 : axes.get(0)) {
            for (double[] b1 : axes.get(1)) {
                for (double[] a2 : axes.get(2)) {
                    for (double[] b2 : axes.get(3)) {
                        double mass = a1[1]
                                * b1[1]
                                * a2[1]
                                * b2[1]
                                * product(data.firstOnly(), a1[0], b1[0])
                                * product(data.secondOnly(), a2[0], b2[0])
                                * product(data.either(), a1[0] + a2[0], b1[0] + b2[0])
                                * Math.exp(-(a1[0] + a2[0]) * data.exposure() - (b1[0] + b2[0]) * data.ageing());
                        evidence += mass;
                        expectation += mass * b1[0] * a2[0] * a2[0] * Math.exp(-0.8 * a1[0] - 0.32 * b2[0]);
                    }
                }
            }
        }
        double log = ClosedForm.of(data, List.copyOf(priors))
                .orElseThrow()
                .logExpectation(new int[] {0, 1, 2, 0}, new double[] {0.8, 0, 0, 0.32});
        assertThat(log).isCloseTo(Math.log(expectation / evidence), within(1e-8));
    }

    private static double product(double[] ages, double alpha, double beta) {
        return Arrays.stream(ages).map(age -> alpha + beta * age).reduce(1, (x, y) -> x * y);
    }

    /** With all failures at age 0 and flat priors, the alphas' sum is gamma(n + 2) and each alpha is a beta share. */
    @Test
    void staysExactForHundredsOfFailuresInAnyTimeUnit() {
        for (double unit : new double[] {1e-9, 1, 1e9}) {
            var data = new ClosedForm.LfrPair(new double[199], new double[99], new double[100], 50 * unit, unit * unit);
            List<Prior> flat = Collections.nCopies(4, new Prior.Uniform(0, 1000 / unit));
            double log = ClosedForm.of(data, flat).orElseThrow().logExpectation(new int[] {1, 0, 0, 0}, new double[4]);
            assertThat(log).isCloseTo(Math.log(400 / (50 * unit) * 200 / 300), within(1e-9));
        }
    }

    @Test
    void isNotOfferedForOtherPriors() {
        var data = new ClosedForm.LfrPair(new double[1], new double[1], new double[1], 1, 1);
        assertThat(ClosedForm.of(data, Collections.nCopies(4, new Prior.Gamma(2, 1))))
                .isEmpty();
    }
}
