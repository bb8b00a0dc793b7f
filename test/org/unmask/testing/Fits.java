package org.unmask.testing;

import java.util.List;
import org.unmask.data.history.HistorySettings;
import org.unmask.execution.Execution;
import org.unmask.inference.bayes.PriorChoice;
import org.unmask.kind.ModelKind;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.task.fit.FitAnalysis;

/** Short ways to set up and run a fit. */
public final class Fits {
    private Fits() {}

    public static Result run(ModelKind<?, ?> kind, Settings settings, Table table, Execution execution) {
        return new FitAnalysis<>(kind, settings).run(table, execution);
    }

    public static Result run(ModelKind<?, ?> kind, Settings settings, Table table) {
        return run(kind, settings, table, Execution.SERIAL);
    }

    /** The data of an ungrouped table. */
    public static <D> D read(ModelKind<D, ?> kind, Settings settings, Table table) {
        return kind.fitter(settings).read(table, Execution.SERIAL).get(0).data();
    }

    public static Settings sockets(int count) {
        return Settings.DEFAULTS.with(HistorySettings.SOCKETS, Integer.toString(count));
    }

    /** These settings for a Bayesian fit. */
    public static Settings bayes(Settings settings, BayesSettings.Sampling size, List<String> priors) {
        return settings.with(BayesSettings.METHOD, "bayes")
                .with(PriorChoice.PRIOR, String.join("\n", priors))
                .with(BayesSettings.CHAINS, Integer.toString(size.chains()))
                .with(BayesSettings.DRAWS, Integer.toString(size.draws()))
                .with(BayesSettings.BURN_IN, Integer.toString(size.burnIn()))
                .with(BayesSettings.THINNING, Integer.toString(size.thinning()));
    }
}
