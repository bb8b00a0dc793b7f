package org.unmask.model.equivalent;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.unmask.data.life.FailureRows;
import org.unmask.model.equivalent.estimation.Equivalents;
import org.unmask.model.equivalent.estimation.FittedRows;
import org.unmask.model.equivalent.estimation.RateFit;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** The rows of Equivalent-Failure EM's own tables, and of its attribution. */
record EquivalentRows(MixedTable table, SharedRates shared, RateFit rates) {
    /** What the records amount to for each component: so many failures in so much time on test. */
    static final TableSpec EQUIVALENTS = TableSpec.grouped("equivalents")
            .text("component", "shared_rate")
            .integer("systems")
            .number("equivalent_failures", "equivalent_time");

    /** The same for one system of each input row. */
    static final TableSpec SYSTEM_EQUIVALENTS = TableSpec.grouped("system_equivalents")
            .text("system")
            .integer("count")
            .text("component")
            .number("equivalent_failures", "equivalent_time");

    /** The rates after each EM step; iteration 0 holds the starting values. */
    static final TableSpec TRACE =
            TableSpec.grouped("trace").integer("iteration").text("component").number("rate", "log_likelihood");

    /** A place among the input rows of one design. */
    private record Cursor(FittedRows fitted, FailureRows rows, int index) {
        int dataRow() {
            return rows.dataRow(index);
        }

        int component(int member) {
            return fitted.design().members()[member];
        }
    }

    Rows equivalents() {
        Equivalents equivalents = rates.equivalents();
        return sink -> {
            for (int j = 0; j < table.components().size(); j++) {
                long systems = rates.systems().systems(j);
                sink.add(
                        table.components().get(j),
                        shared.names().get(j),
                        systems,
                        failures(equivalents, j),
                        equivalents.time(j));
            }
        };
    }

    private double failures(Equivalents equivalents, int component) {
        return rates.isZero(component) ? 0 : equivalents.failures(component);
    }

    Rows systemEquivalents() {
        return sink -> inInputOrder(table.allRows(), at -> {
            Equivalents own = at.fitted.equivalents(at.dataRow());
            for (int j : at.fitted.design().members()) {
                sink.add(
                        at.rows.system(at.index),
                        at.rows.count(at.index),
                        table.components().get(j),
                        failures(own, j),
                        own.time(j));
            }
        });
    }

    Rows trace() {
        return sink -> {
            int iteration = 0;
            for (RateFit.Iterate step : rates.trace()) {
                for (int j = 0; j < table.components().size(); j++) {
                    sink.add(iteration, table.components().get(j), step.rates()[j], step.logLikelihood());
                }
                iteration++;
            }
        };
    }

    /** For each failure, the probability that each candidate was the one to stop the system. */
    Rows attribution() {
        return sink -> inInputOrder(table.failureRows(), at -> {
            double age = at.fitted.design().data().time(at.dataRow());
            double[] causes = at.fitted.causes(at.dataRow());
            for (int j = 0; j < causes.length; j++) {
                if (causes[j] > 0) {
                    String component = table.components().get(at.component(j));
                    sink.add(at.rows.system(at.index), age, at.rows.count(at.index), component, Math.min(1, causes[j]));
                }
            }
        });
    }

    private void inInputOrder(List<FailureRows> byDesign, Consumer<Cursor> action) {
        List<FittedRows> fitted = rates.rows();
        var next = new PriorityQueue<Cursor>(Comparator.comparingInt(at -> at.rows.inputRow(at.index)));
        for (int design = 0; design < byDesign.size(); design++) {
            if (byDesign.get(design).size() > 0) {
                next.add(new Cursor(fitted.get(design), byDesign.get(design), 0));
            }
        }
        while (!next.isEmpty()) {
            Cursor at = next.poll();
            action.accept(at);
            if (at.index + 1 < at.rows.size()) {
                next.add(new Cursor(at.fitted, at.rows, at.index + 1));
            }
        }
    }
}
