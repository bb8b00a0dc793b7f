package org.unmask.kind;

import java.util.List;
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
 * One kind of model, with all that is particular to it. The tasks are written against this interface alone. Settings
 * that a task does not offer reach the kind with their defaults.
 *
 * @param <D> the data of one group
 * @param <M> the model, with every parameter known
 */
public interface ModelKind<D, M extends Model> {
    /** Its word in commands, flow variables and model files. */
    String id();

    /** The name of its fitting node. */
    String title();

    Class<M> modelType();

    /** What its fit is for, as the command line's help says it. */
    String fitPurpose();

    /** How its table is read. */
    List<Setting<?>> tableSettings();

    /** What its fit takes beyond the settings of every fit. */
    List<Setting<?>> fitSettings();

    /** The tables that its fit gives beyond those of every fit. */
    List<TableSpec> ownTables();

    /** Whether its fits supply {@link ModelFit#resampling}. */
    default boolean hasBootstrap() {
        return false;
    }

    /** Whether its fits supply {@link ModelFit#bayesProblem}. */
    default boolean hasBayes() {
        return false;
    }

    Fitter<D, M> fitter(Settings settings);

    /** What Model Selector compares for it, as the command line's help says it. */
    String selectionPurpose();

    /** What its candidates take beyond the settings of every selection. */
    List<Setting<?>> selectionSettings();

    /** The models to compare for one group. A search among them goes by the criterion. */
    CandidateModels<D, M> candidates(Settings settings, RankingCriterion criterion, D data);

    Simulation<M> simulation();

    /** What its fit takes in a study beyond the settings of every study. */
    default List<Setting<?>> studySettings() {
        return List.of();
    }

    /** How data from the true model, observed up to about the horizon, are fitted and held against it. */
    StudiedModel<D, M> study(M truth, double horizon, Settings settings);

    Forecasting<M> forecasting();

    ModelFormat<M> format();
}
