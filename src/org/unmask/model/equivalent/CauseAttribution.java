package org.unmask.model.equivalent;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.unmask.data.life.FailureRows;
import org.unmask.model.equivalent.estimation.RateFit;
import org.unmask.model.equivalent.estimation.SystemDesign;
import org.unmask.table.Rows;

/** For each failure, in the input's order, the probability that each candidate was the one to stop the system. */
record CauseAttribution(MixedTable table, RateFit fit) implements Rows {
    private record Cursor(int design, int index) {}

    @Override
    public void writeTo(Sink sink) {
        var next = new PriorityQueue<Cursor>(
                Comparator.comparingInt(at -> table.failureRows().get(at.design).inputRow(at.index)));
        for (int design = 0; design < table.designs().size(); design++) {
            offer(new Cursor(design, 0), next);
        }
        while (!next.isEmpty()) {
            Cursor at = next.poll();
            write(at, sink);
            offer(new Cursor(at.design, at.index + 1), next);
        }
    }

    private void offer(Cursor at, PriorityQueue<Cursor> next) {
        if (at.index < table.failureRows().get(at.design).size()) {
            next.add(at);
        }
    }

    private void write(Cursor at, Sink sink) {
        FailureRows rows = table.failureRows().get(at.design);
        SystemDesign design = table.designs().get(at.design);
        int row = rows.dataRow(at.index);
        double age = design.data().time(row);
        double[] causes = fit.causes(at.design, row);
        for (int j = 0; j < causes.length; j++) {
            if (causes[j] > 0) {
                String component = table.components().get(design.members()[j]);
                sink.add(rows.system(at.index), age, rows.count(at.index), component, Math.min(1, causes[j]));
            }
        }
    }
}
