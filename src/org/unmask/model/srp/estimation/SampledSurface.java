package org.unmask.model.srp.estimation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.unmask.execution.Seeds;
import org.unmask.inference.Likelihood;
import org.unmask.inference.ParameterMap;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Vectors;

/**
 * A smooth stand-in for a sampled likelihood around its maximum, which a profile can be run on. It blends the Taylor
 * polynomials at the nodes of a grid. A node is sampled when it is first needed, from a seed of its own.
 */
final class SampledSurface implements Likelihood<RenewalModel> {
    /** The distance between nodes in standard errors, and at most in the coordinates' own units. */
    private static final double SPACING = 1.25;

    private static final double LONGEST_SPACING = 0.5;

    /** Further out than this many nodes, the sampled value serves as it is. */
    private static final int JOINED_NODES = 8;

    /** A limit rests on several nodes, so each needs fewer draws than the maximum did. */
    private static final int THINNING = 6;

    private static final int LEAST_PARTICLES = 128;

    /** The nodes double with each axis, so only the flattest get them. Along the others the polynomials hold best. */
    private static final int MOST_AXES = 3;

    /** Smaller curvatures count as 0, since their products underflow in the eigendecomposition, which gives NaN. */
    private static final double NEGLIGIBLE = 1e-50;

    private final RenewalLikelihood likelihood;
    private final TaylorPolynomial atMaximum;
    private final double[][] axes;
    private final Map<List<Integer>, Node> nodes = new ConcurrentHashMap<>();

    SampledSurface(RenewalLikelihood likelihood, TaylorPolynomial atMaximum) {
        this.likelihood = likelihood;
        this.atMaximum = atMaximum;
        axes = axes(atMaximum);
    }

    /** The steps from node to node, at right angles to each other. */
    static double[][] axes(TaylorPolynomial atMaximum) {
        double[] centre = atMaximum.centre();
        if (centre.length == 0) {
            return new double[0][];
        }
        double[][] hessian = Arrays.stream(atMaximum.expansion().hessian())
                .map(row -> Vectors.map(row, entry -> Math.abs(entry) < NEGLIGIBLE ? 0 : entry))
                .toArray(double[][]::new);
        var eigen = new EigenDecomposition(new Array2DRowRealMatrix(hessian, false));
        double longest = LONGEST_SPACING * Math.max(1, Math.sqrt(Vectors.dot(centre, centre)) / 2);
        IntToDoubleFunction curvature = k -> Math.abs(eigen.getRealEigenvalue(k));
        return IntStream.range(0, centre.length)
                .boxed()
                .sorted(Comparator.comparingDouble(curvature::applyAsDouble))
                .limit(MOST_AXES)
                .sorted()
                .map(k -> eigen.getEigenvector(k)
                        .mapMultiply(Math.min(longest, SPACING / Math.sqrt(curvature.applyAsDouble(k))))
                        .toArray())
                .toArray(double[][]::new);
    }

    @Override
    public Bounds bounds() {
        return likelihood.bounds();
    }

    @Override
    public RenewalModel model(double[] point) {
        return likelihood.model(point);
    }

    @Override
    public Optional<ParameterMap> parameterMap() {
        return likelihood.parameterMap();
    }

    @Override
    public Expansion expand(double[] point) {
        int dimension = point.length;
        double[] step = atMaximum.stepTo(point);
        double[] position = Arrays.stream(axes)
                .mapToDouble(axis -> Vectors.dot(axis, step) / Vectors.dot(axis, axis))
                .toArray();
        double value = 0;
        double[] gradient = new double[dimension];
        double[][] hessian = new double[dimension][dimension];
        for (int corner = 0; corner < 1 << axes.length; corner++) {
            Integer[] index = new Integer[axes.length];
            double[] logSlope = new double[dimension];
            double weight = 1;
            for (int k = 0; k < axes.length; k++) {
                index[k] = (int) Math.floor(position[k]) + (corner >> k & 1);
                // The smoothstep 3 u^2 - 2 u^3 of the nearness u.
                double near = 1 - Math.abs(position[k] - index[k]);
                weight *= near * near * (3 - 2 * near);
                double slope = 6 * (1 - near) / (near * (3 - 2 * near)) * Math.signum(index[k] - position[k]);
                for (int i = 0; i < dimension; i++) {
                    logSlope[i] += slope * axes[k][i] / Vectors.dot(axes[k], axes[k]);
                }
            }
            if (weight > 0) {
                Expansion local = polynomialAt(List.of(index)).at(point);
                double height = local.value() - atMaximum.expansion().value();
                value += weight * height;
                for (int i = 0; i < dimension; i++) {
                    gradient[i] += weight * (local.gradient()[i] + logSlope[i] * height);
                    for (int j = 0; j < dimension; j++) {
                        hessian[i][j] += weight * local.hessian()[i][j];
                    }
                }
            }
        }
        return new Expansion(atMaximum.expansion().value() + value, gradient, hessian);
    }

    private TaylorPolynomial polynomialAt(List<Integer> index) {
        return nodes.computeIfAbsent(index, Node::new).get();
    }

    /** One point of the grid. */
    private final class Node {
        private final List<Integer> index;
        private TaylorPolynomial local;

        Node(List<Integer> index) {
            this.index = index;
        }

        /** A node only ever waits for one nearer the maximum, so threads cannot deadlock. */
        synchronized TaylorPolynomial get() {
            if (local == null) {
                int distance = index.stream().mapToInt(Math::abs).max().orElseThrow();
                local = distance == 0 ? atMaximum : sample(distance);
            }
            return local;
        }

        private TaylorPolynomial sample(int distance) {
            double[] offset = new double[atMaximum.centre().length];
            for (int k = 0; k < axes.length; k++) {
                offset = Vectors.along(offset, axes[k], index.get(k));
            }
            double[] point = bounds().move(atMaximum.centre(), offset, 1);
            ParticleSampling full = likelihood.sampling();
            long seed =
                    Seeds.split(full.seed(), index.stream().mapToLong(i -> i).toArray());
            var sampling = new ParticleSampling(Math.max(LEAST_PARTICLES, full.particles() / THINNING), seed);
            var sampled = new TaylorPolynomial(point, likelihood.with(sampling).expand(point));
            if (distance > JOINED_NODES) {
                return sampled;
            }
            TaylorPolynomial inner =
                    polynomialAt(index.stream().map(i -> i - Integer.signum(i)).toList());
            return sampled.expansion().isFinite() ? sampled.joinedTo(inner) : inner;
        }
    }
}
