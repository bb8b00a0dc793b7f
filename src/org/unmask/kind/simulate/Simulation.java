package org.unmask.kind.simulate;

import java.util.List;
import org.unmask.inference.Model;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;

/** How data are simulated from one kind of model. */
public abstract class Simulation<M extends Model> {
    private final String description;
    private final Setting<String> formulaSetting;
    private final String example;
    private final List<Setting<?>> design;

    protected Simulation(String description, Setting<String> formulaSetting, String example, List<Setting<?>> design) {
        this.description = description;
        this.formulaSetting = formulaSetting;
        this.example = example;
        this.design = design;
    }

    /** The systems that it simulates, in a sentence. */
    public final String description() {
        return description;
    }

    /** Where a user writes the model. */
    public final Setting<String> formulaSetting() {
        return formulaSetting;
    }

    /** A valid formula. */
    public final String example() {
        return example;
    }

    /** What it needs to know beyond the number of systems and the end. A study may vary those that take a number. */
    public final List<Setting<?>> design() {
        return design;
    }

    /** Reads a text like {@link #example()}. */
    public abstract Formula<M> parse(String text);

    public abstract Formula<M> formulaOf(M fitted);

    /** The settings, with what a fitted model and the oldest age in its data can supply where they have no value. */
    public Settings complete(Settings settings, M fitted, double oldestAge) {
        return settings;
    }

    /** The columns that its generator writes. They do not depend on the model, which a node may not have yet. */
    public abstract DataColumns columns(Settings settings);

    /** Throws {@link org.unmask.message.InputException} if the settings lack what the model needs. */
    public abstract SystemGenerator generator(M model, Settings settings);
}
