package org.unmask.model;

import java.util.List;
import org.unmask.inference.Model;
import org.unmask.kind.FittedModel;
import org.unmask.kind.ModelKind;
import org.unmask.model.bathtub.BathtubKind;
import org.unmask.model.equivalent.EquivalentKind;
import org.unmask.model.masked.MaskedKind;
import org.unmask.model.srp.SrpKind;
import org.unmask.result.Provenance;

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

    /** Temporary, until every task knows its kind. */
    public static FittedModel<?> fitted(
            String group,
            String name,
            String method,
            Model estimate,
            List<? extends Model> draws,
            double oldestAge,
            List<String> warnings) {
        ModelKind<?, ?> kind = all().stream()
                .filter(k -> k.modelType().isInstance(estimate) && !(k == MASKED && method.equals("em")))
                .findFirst()
                .orElseThrow();
        return fitted(kind, List.of(group, name, method), estimate, draws, oldestAge, warnings);
    }

    private static <M extends Model> FittedModel<M> fitted(
            ModelKind<?, M> kind,
            List<String> names,
            Model estimate,
            List<? extends Model> draws,
            double oldestAge,
            List<String> warnings) {
        return new FittedModel<>(
                kind,
                names.get(0),
                names.get(1),
                names.get(2),
                kind.modelType().cast(estimate),
                draws.stream().map(kind.modelType()::cast).toList(),
                oldestAge,
                warnings,
                Provenance.UNKNOWN);
    }
}
