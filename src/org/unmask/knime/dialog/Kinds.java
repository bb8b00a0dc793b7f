package org.unmask.knime.dialog;

import java.util.List;
import org.knime.node.parameters.updates.ParameterReference;
import org.unmask.setting.Require;
import org.unmask.task.simulate.Kind;

/** The list of the four kinds of model, for the nodes that handle any of them, and the conditions on its choice. */
public final class Kinds extends WordList {
    /** What each kind is, for the help of a field with this list. */
    public static final String HELP = """
            <i>Parts in sockets</i> are the data of SRP Fit, <i>series systems</i> those of Masked Series Fit,
            <i>series and redundant systems</i> those of Equivalent-Failure EM, and <i>repaired systems</i> those
            of Bathtub EM. A flow variable gives <tt>srp</tt>, <tt>masked</tt>, <tt>equivalent</tt> or
            <tt>bathtub</tt>.""";

    Kinds() {
        super(List.of(Kind.values()), Require::id, kind -> switch (kind) {
            case SRP -> "Parts in sockets";
            case MASKED -> "Series systems";
            case EQUIVALENT -> "Series and redundant systems";
            case BATHTUB -> "Repaired systems";
        });
    }

    public static Kind parse(String word) {
        return Require.oneOf(Kind.class, word, "the kind of data");
    }

    /** Marks the field with this list. */
    public interface Chosen extends ParameterReference<String> {}

    /** Parts in sockets. */
    public static final class IsSrp extends WordIs {
        IsSrp() {
            super(Chosen.class, Kind.SRP);
        }
    }

    /** Series systems. */
    public static final class IsMasked extends WordIs {
        IsMasked() {
            super(Chosen.class, Kind.MASKED);
        }
    }

    /** Series and redundant systems. */
    public static final class IsEquivalent extends WordIs {
        IsEquivalent() {
            super(Chosen.class, Kind.EQUIVALENT);
        }
    }

    /** Repaired systems. */
    public static final class IsBathtub extends WordIs {
        IsBathtub() {
            super(Chosen.class, Kind.BATHTUB);
        }
    }

    /** The kinds whose data are a history table. */
    public static final class IsRepaired extends WordIs {
        IsRepaired() {
            super(Chosen.class, Kind.SRP, Kind.BATHTUB);
        }
    }

    /** The kinds that have a choice of lifetime family. */
    public static final class HasFamilies extends WordIs {
        HasFamilies() {
            super(Chosen.class, Kind.SRP, Kind.MASKED);
        }
    }
}
