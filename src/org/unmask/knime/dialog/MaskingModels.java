package org.unmask.knime.dialog;

import org.unmask.model.masked.SeriesOptions.MaskingModel;

/** The choices of how the suspects that are listed depend on the cause. */
public final class MaskingModels extends WordList {
    public static final String HELP = """
            <i>Independent</i>: a set of suspects is listed as often whichever of them failed. <i>By cause</i> estimates
            how often each cause leads to each set. That needs teardown results in a cause column; the node says how
            many.""";

    public MaskingModels() {
        super(MaskingModel.class);
    }
}
