package org.unmask.kind.storage;

import java.util.Set;
import org.unmask.inference.Model;

/** How one kind of model is stored: as a JSON object that names its form and its parameters. */
public interface ModelFormat<M extends Model> {
    /** The entry that names the model's form. */
    String FORM = "kind";

    /** The words that this format writes for {@link #FORM}. */
    Set<String> forms();

    /** Writes the parameters in the order of {@link Model#parameters()}, which is also that of the stored draws. */
    JsonMembers write(M model);

    /** Reads a model of one of the {@link #forms}. An {@link IllegalArgumentException} says what is wrong with it. */
    M read(JsonMembers json);

    /** Format 1 did not store the kind, so kinds that share a form are told apart by the method of the fit. */
    default boolean usedMethodInFormat1(String method) {
        return true;
    }
}
