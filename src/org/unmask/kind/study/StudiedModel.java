package org.unmask.kind.study;

import java.util.List;
import java.util.stream.IntStream;
import org.unmask.inference.Model;
import org.unmask.inference.Quantity;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.system.ComponentModel;

/** How a study fits the data of one true model, and what it holds against the truth. */
public interface StudiedModel<D, M extends Model> {
    /** The parameter name of a reliability. */
    String RELIABILITY = "reliability";

    /** Reads and fits a simulated table as the kind's node would. */
    Fitter<D, M> fitter();

    /** The rows of the node's parameters table for a model of this form, as far as they can be compared. */
    List<NamedQuantity<M>> quantities(M model);

    /** The reliability of each component at an age, under the name {@link #RELIABILITY}. */
    List<NamedQuantity<M>> reliabilities(M model, double age);

    /** The {@link #reliabilities} of a system of components. */
    static List<NamedQuantity<ComponentModel>> ofComponents(ComponentModel model, double age) {
        return IntStream.range(0, model.components().size())
                .mapToObj(place -> new NamedQuantity<ComponentModel>(
                        model.components().get(place).name(),
                        RELIABILITY,
                        Quantity.reliability(
                                other -> other.components().get(place).life().cumulativeHazard(age))))
                .toList();
    }
}
