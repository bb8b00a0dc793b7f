package org.unmask.model.masked.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeStatus;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.life.FailureAges;
import org.unmask.life.FailureAges.Exposure;
import org.unmask.life.FailureAges.Failure;
import org.unmask.numerics.Vectors;

/** The failures of each component, on the time scale of its life in the coordinates. */
record ComponentFailures(SeriesCoordinates coordinates, LifeData data, double[] weights) {
    /** So many of a component's first failures decide a threshold. */
    private static final int YOUNGEST = 100;

    /** Those of one component, under the model at a point. */
    FailureAges of(int component, double[] point) {
        var probabilities = new RowProbabilities(data, coordinates.form(), coordinates.model(point));
        IntToDoubleFunction units = units(component, point);
        List<Failure> failures = new ArrayList<>();
        List<Exposure> exposures = new ArrayList<>();
        double first = Double.POSITIVE_INFINITY;
        boolean hasExactAges = false;
        for (int row = 0; row < data.size(); row++) {
            if (weights[row] == 0) {
                continue;
            }
            double unit = units.applyAsDouble(row);
            double from = data.lastOk(row) / unit;
            double to = data.time(row) / unit;
            exposures.add(new Exposure(data.entry(row) / unit, from / 2 + to / 2, weights[row]));
            int place = Arrays.binarySearch(data.candidates(row), component);
            if (place >= 0) {
                failures.add(new Failure(from, to, weights[row] * probabilities.causes(row)[place]));
                first = data.candidates(row).length == 1 ? Math.min(first, to) : first;
                hasExactAges |= data.status(row) == LifeStatus.FAILED;
            }
        }
        return new FailureAges(failures, exposures, first, hasExactAges);
    }

    /** The rows of the first failures that each component alone can have caused. */
    Set<Integer> youngest(double[] point) {
        Set<Integer> rows = new HashSet<>();
        for (int j = 0; j < coordinates.components(); j++) {
            IntToDoubleFunction units = units(j, point);
            var oldestFirst = new PriorityQueue<Integer>(
                    Comparator.comparingDouble(row -> -data.time(row) / units.applyAsDouble(row)));
            for (int row = 0; row < data.size(); row++) {
                if (data.candidates(row).length == 1 && data.candidates(row)[0] == j) {
                    oldestFirst.add(row);
                }
                if (oldestFirst.size() > YOUNGEST) {
                    oldestFirst.remove();
                }
            }
            rows.addAll(oldestFirst);
        }
        return rows;
    }

    /** For each row, the time that the component's life counts as 1. */
    private IntToDoubleFunction units(int component, double[] point) {
        DesignMatrix design = coordinates.form().design().on(data);
        if (design.isEmpty()) {
            return row -> coordinates.unit();
        }
        double[] effects = Arrays.copyOfRange(
                coordinates.map().toSlots(point),
                coordinates.firstEffect(component),
                coordinates.firstEffect(component + 1));
        double atCentre = Vectors.dot(effects, coordinates.centre());
        double[] multipliers = new double[effects.length];
        return row ->
                coordinates.unit() * Math.exp(Vectors.dot(effects, design.multipliers(row, multipliers)) - atCentre);
    }
}
