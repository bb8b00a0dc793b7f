package org.unmask.knime.dialog;

import java.util.Map;
import org.knime.node.parameters.updates.ParameterReference;
import org.unmask.kind.ModelKind;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Require;

/** The list of the kinds of model, for the nodes that handle any of them, and the conditions on its choice. */
public final class Kinds extends WordList {
    /** What each kind is, for the help of a field with this list. */
    public static final String HELP = """
            <i>Parts in sockets</i> are the data of SRP Fit, <i>series systems</i> those of Masked Series Fit,
            <i>series and redundant systems</i> those of Equivalent-Failure EM, and <i>repaired systems</i> those
            of Bathtub EM. A flow variable gives <tt>srp</tt>, <tt>masked</tt>, <tt>equivalent</tt> or
            <tt>bathtub</tt>.""";

    /** The systems that each kind describes. */
    private static final Map<ModelKind<?, ?>, String> TITLES = Map.of(
            ModelKinds.SRP, "Parts in sockets",
            ModelKinds.MASKED, "Series systems",
            ModelKinds.EQUIVALENT, "Series and redundant systems",
            ModelKinds.BATHTUB, "Repaired systems");

    Kinds() {
        super(ModelKinds.all(), ModelKind::id, kind -> TITLES.getOrDefault(kind, kind.title()));
    }

    public static ModelKind<?, ?> parse(String word) {
        return Require.oneOf(ModelKinds.all(), ModelKind::id, word, "the kind of data");
    }

    /** Marks the field with this list. */
    public interface Chosen extends ParameterReference<String> {}

    /** Parts in sockets. */
    public static final class IsSrp extends WordIs {
        IsSrp() {
            super(Chosen.class, ModelKinds.SRP.id());
        }
    }

    /** Series systems. */
    public static final class IsMasked extends WordIs {
        IsMasked() {
            super(Chosen.class, ModelKinds.MASKED.id());
        }
    }

    /** Series and redundant systems. */
    public static final class IsEquivalent extends WordIs {
        IsEquivalent() {
            super(Chosen.class, ModelKinds.EQUIVALENT.id());
        }
    }

    /** Repaired systems. */
    public static final class IsBathtub extends WordIs {
        IsBathtub() {
            super(Chosen.class, ModelKinds.BATHTUB.id());
        }
    }

    /** The kinds whose data are a history table. */
    public static final class IsRepaired extends WordIs {
        IsRepaired() {
            super(Chosen.class, ModelKinds.SRP.id(), ModelKinds.BATHTUB.id());
        }
    }

    /** The kinds that have a choice of lifetime family. */
    public static final class HasFamilies extends WordIs {
        HasFamilies() {
            super(Chosen.class, ModelKinds.SRP.id(), ModelKinds.MASKED.id());
        }
    }
}
