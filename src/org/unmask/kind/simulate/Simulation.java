package org.unmask.kind.simulate;

import java.util.List;
import org.unmask.inference.Model;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;

/** How data are simulated from one kind of model. */
public interface Simulation<M extends Model> {
    /** The systems that it simulates, in a sentence. */
    String description();

    /** Where a user writes the model. */
    Setting<String> formulaSetting();

    /** A valid formula. */
    String example();

    /** Reads a text like {@link #example()}. */
    Formula<M> parse(String text);

    Formula<M> formulaOf(M fitted);

    /** What it needs to know of the systems and their observation, beyond their number and the end. */
    List<Setting<?>> design();

    /** The settings of its design that a study may vary. Each takes a number. */
    List<Setting<?>> variableDesign();

    /** The settings, with what a fitted model and the oldest age in its data can supply where they have no value. */
    default Settings complete(Settings settings, M fitted, double oldestAge) {
        return settings;
    }

    /** The columns that its generator writes. They do not depend on the model, which a node may not have yet. */
    DataColumns columns(Settings settings);

    /** Throws {@link org.unmask.message.InputException} if the settings lack what the model needs. */
    SystemGenerator generator(M model, Settings settings);
}
