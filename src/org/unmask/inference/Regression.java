package org.unmask.inference;

import java.util.Arrays;
import java.util.List;
import org.unmask.execution.Execution;
import org.unmask.life.Jet;
import org.unmask.life.Parameter;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Objective;

/**
 * A log-likelihood in which covariates stretch time: in a row, a component's life is its life at the use condition
 * times exp(sum of effect x covariate). It is a function of the slots of {@link #map()}, which are the model's own and
 * then each component's effects. It keeps nothing for each row.
 */
public final class Regression implements Objective {
    /** Work is split by its size alone, so that sums do not depend on threads. */
    private static final int ROWS_PER_SLICE = 256;

    private static final int MOST_SLICES = 128;

    /** Rows, or groups of rows with the same covariates. It must be safe to call from several threads. */
    public interface Data {
        int size();

        /** A covariate, less its value at the use condition. */
        double covariate(int row, int index);

        /** The row's log-likelihood over the model's own slots. It must not keep the array. */
        Expansion expand(int row, double[] slots);

        /** How often the row counts. */
        default double weight(int row) {
            return 1;
        }
    }

    private final ParameterMap map;
    private final Data data;
    private final Execution execution;
    private final int covariates;
    private final int components;

    /** The component of each of the model's own slots. */
    private final int[] owners;

    /** The effects are named as in the table of parameters, one for each covariate. */
    public Regression(ParameterMap own, List<String> effects, Data data, Execution execution) {
        this.data = data;
        this.execution = execution;
        List<String> bySlot =
                own.slots().stream().map(ModelParameter::component).toList();
        List<String> names = own.components();
        covariates = effects.size();
        components = names.size();
        owners = bySlot.stream().mapToInt(names::indexOf).toArray();
        map = own.withEffects(effects, effects.stream().mapToDouble(effect -> 1).toArray());
    }

    /** The given map, with every effect free. */
    public ParameterMap map() {
        return map;
    }

    @Override
    public Bounds bounds() {
        return map.slotBounds;
    }

    @Override
    public Expansion expand(double[] slots) {
        int slices = Math.min(MOST_SLICES, 1 + data.size() / ROWS_PER_SLICE);
        List<Sum> sums = execution.map(slices, slice -> {
            var sum = new Sum(slots);
            for (long row = (long) data.size() * slice / slices; row < data.size() * (slice + 1L) / slices; row++) {
                sum.add((int) row);
            }
            return sum;
        });
        var total = new Jet(slots.length);
        sums.forEach(sum -> total.add(1, sum.total));
        return total.toExpansion();
    }

    /** A running sum over rows. */
    private final class Sum {
        private final double[] slots;
        private final Jet total;
        private final double[] logStretches = new double[components];
        private final double[] stretched = new double[owners.length];
        private final Jet change = new Jet(2);

        /** One row's derivatives in the model's own slots, and then in each component's log stretch. */
        private final double[] gradient = new double[owners.length + components];

        private final double[][] hessian = new double[gradient.length][gradient.length];

        /** Each slot moves one of those variables, at some rate: 1, or for an effect its covariate. */
        private final int[] moved;

        private final double[] rates;

        Sum(double[] slots) {
            this.slots = slots;
            total = new Jet(slots.length);
            moved = new int[slots.length];
            Arrays.setAll(moved, i -> i < owners.length ? i : owners.length + (i - owners.length) / covariates);
            rates = new double[slots.length];
            Arrays.fill(rates, 1);
        }

        void add(int row) {
            double weight = data.weight(row);
            if (weight == 0) {
                return;
            }
            Arrays.fill(logStretches, 0);
            for (int i = owners.length; i < slots.length; i++) {
                rates[i] = data.covariate(row, (i - owners.length) % covariates);
                logStretches[moved[i] - owners.length] += slots[i] * rates[i];
            }
            Arrays.setAll(stretched, i -> parameter(i).stretched(slots[i], logStretches[owners[i]]));
            Expansion term = data.expand(row, stretched);
            unstretch(term);
            total.value += weight * term.value();
            for (int i = 0; i < slots.length; i++) {
                total.addSlope(i, weight * rates[i] * gradient[moved[i]]);
                for (int k = 0; k <= i; k++) {
                    total.addCurvature(i, k, weight * rates[i] * rates[k] * hessian[moved[i]][moved[k]]);
                }
            }
        }

        /** Turns a row's derivatives in the stretched slots into those in the model's slots and the log stretches. */
        private void unstretch(Expansion term) {
            Arrays.fill(gradient, 0);
            Arrays.stream(hessian).forEach(line -> Arrays.fill(line, 0));
            for (int i = 0; i < owners.length; i++) {
                gradient[i] = term.gradient()[i];
                System.arraycopy(term.hessian()[i], 0, hessian[i], 0, owners.length);
            }
            for (int i = 0; i < owners.length; i++) {
                int power = parameter(i).role().timePower();
                double y = stretched[i];
                if (parameter(i).hasLogCoordinate()) {
                    change.set(y, 1, power, 0, 0, 0);
                } else {
                    double factor = Math.exp(power * logStretches[owners[i]]);
                    change.set(y, factor, power * y, 0, power * factor, power * power * y);
                }
                change.substituteInto(gradient, hessian, i, owners.length + owners[i]);
            }
        }

        private Parameter parameter(int slot) {
            return map.slots().get(slot).parameter();
        }
    }
}
