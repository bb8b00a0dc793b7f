package org.unmask.model.masked;

import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.LifeWording;
import org.unmask.kind.select.LifeResiduals;
import org.unmask.model.masked.estimation.RowProbabilities;
import org.unmask.model.masked.estimation.SeriesForm;
import org.unmask.system.ComponentModel;
import org.unmask.system.SystemLife;

/** Compares rows whose covariates differ: a row's age counts as that at which a unit in use has run the same risk. */
record UseAges(LifeData data, SeriesForm form, ComponentModel model) {
    /** How far the data reach at the use condition. Without covariates, that is their oldest age. */
    double oldest() {
        if (form.design().isEmpty()) {
            return data.oldestAge();
        }
        var rows = new RowProbabilities(data, form, model);
        double risk = IntStream.range(0, data.size())
                .mapToDouble(row -> rows.cumulativeHazard(row, data.time(row)))
                .max()
                .orElseThrow();
        double age = SystemLife.of(model).ageAt(risk);
        return age > 0 && Double.isFinite(age) ? age : data.oldestAge();
    }

    LifeWording wording(FitSettings settings) {
        return new LifeWording(settings, oldest(), !form.design().isEmpty());
    }

    /** They serve one thread. */
    LifeResiduals residuals() {
        return form.design().isEmpty()
                ? new LifeResiduals(data, model)
                : new LifeResiduals(data, model, new RowProbabilities(data, form, model)::cumulativeHazard);
    }
}
