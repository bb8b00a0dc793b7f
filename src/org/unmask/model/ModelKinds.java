package org.unmask.model;

import java.util.List;
import org.unmask.kind.ModelKind;
import org.unmask.model.bathtub.BathtubKind;
import org.unmask.model.equivalent.EquivalentKind;
import org.unmask.model.masked.MaskedKind;
import org.unmask.model.srp.SrpKind;

/** The kinds of model. A new one is a folder beside the others, and an entry here. */
public final class ModelKinds {
    public static final SrpKind SRP = new SrpKind();
    public static final MaskedKind MASKED = new MaskedKind();
    public static final EquivalentKind EQUIVALENT = new EquivalentKind();
    public static final BathtubKind BATHTUB = new BathtubKind();

    private ModelKinds() {}

    /** In the order in which they are offered. */
    public static List<ModelKind<?, ?>> all() {
        return List.of(SRP, MASKED, EQUIVALENT, BATHTUB);
    }
}
