package org.unmask.kind;

import java.util.List;
import java.util.Set;
import org.unmask.inference.Model;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.forecast.Forecasting;
import org.unmask.kind.select.CandidateModels;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.kind.simulate.Simulation;
import org.unmask.kind.storage.ModelFormat;
import org.unmask.kind.study.StudiedModel;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.TableSpec;

/**
 * One kind of model, with all that is particular to it. The tasks are written against this class alone. Settings
 * that a task does not offer reach the kind with their defaults.
 *
 * @param <D> the data of one group
 * @param <M> the model, with every parameter known
 */
public abstract class ModelKind<D, M extends Model> {
    /** The methods that not every kind has. Its fits supply {@link ModelFit#resampling} or the like for each. */
    public enum OptionalMethod {
        BOOTSTRAP,
        BAYES
    }

    /** Its fit's purpose in the command line's help, and what it has beyond the settings and tables of every fit. */
    public record FitOffer(
            String purpose, List<Setting<?>> settings, List<TableSpec> tables, Set<OptionalMethod> methods) {}

    /** What Model Selector compares for it, and what that takes beyond the settings of every selection. */
    public record SelectionOffer(String purpose, List<Setting<?>> settings) {}

    private final String id;
    private final String title;
    private final Class<M> modelType;

    protected ModelKind(String id, String title, Class<M> modelType) {
        this.id = id;
        this.title = title;
        this.modelType = modelType;
    }

    /** Its word in commands, flow variables and model files. */
    public String id() {
        return id;
    }

    /** The name of its fitting node. */
    public String title() {
        return title;
    }

    public Class<M> modelType() {
        return modelType;
    }

    /** How its table is read. */
    public abstract List<Setting<?>> tableSettings();

    public abstract FitOffer fitOffer();

    /** Its fit's tables that are newer than the first release. They follow all others, so that no port moves. */
    public List<TableSpec> laterTables() {
        return List.of();
    }

    public boolean has(OptionalMethod method) {
        return fitOffer().methods().contains(method);
    }

    public abstract Fitter<D, M> fitter(Settings settings);

    public abstract SelectionOffer selectionOffer();

    /** The models to compare for one group. A search among them goes by the criterion. */
    public abstract CandidateModels<D, M> candidates(Settings settings, RankingCriterion criterion, D data);

    public abstract Simulation<M> simulation();

    /** What its fit takes in a study beyond the settings of every study. */
    public List<Setting<?>> studySettings() {
        return List.of();
    }

    /** How data from the true model, observed up to about the horizon, are fitted and held against it. */
    public abstract StudiedModel<D, M> study(M truth, double horizon, Settings settings);

    public abstract Forecasting<M> forecasting();

    public abstract ModelFormat<M> format();
}
