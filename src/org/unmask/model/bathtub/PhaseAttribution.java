package org.unmask.model.bathtub;

import java.util.List;
import org.unmask.data.history.History;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.table.Rows;

/** For each failure, the probability of each phase that can have caused it. A power law has no phases, and no rows. */
record PhaseAttribution(List<History> fleet, IntensityModel model) implements Rows {
    @Override
    public void writeTo(Sink sink) {
        if (IntensityForm.of(model) != IntensityForm.POWER_LAW) {
            fleet.forEach(history -> write(history, sink));
        }
    }

    private void write(History history, Sink sink) {
        double[] ages = history.failures();
        int next = 0;
        while (next < ages.length) {
            double age = ages[next];
            int count = 0;
            for (; next < ages.length && ages[next] == age; next++) {
                count++;
            }
            double early = model.early().intensity(age);
            double wearOut = model.wearOut().intensity(age);
            double all = model.rate() + early + wearOut;
            if (early > 0) {
                sink.add(history.system(), age, count, "early", early / all);
            }
            sink.add(history.system(), age, count, "random", model.rate() / all);
            if (wearOut > 0) {
                sink.add(history.system(), age, count, "wear-out", wearOut / all);
            }
        }
    }
}
