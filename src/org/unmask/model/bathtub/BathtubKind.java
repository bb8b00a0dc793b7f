package org.unmask.model.bathtub;

import java.util.List;
import org.unmask.data.history.History;
import org.unmask.data.history.HistorySettings;
import org.unmask.kind.ModelKind;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.forecast.Forecasting;
import org.unmask.kind.select.CandidateModels;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.kind.simulate.Simulation;
import org.unmask.kind.storage.ModelFormat;
import org.unmask.kind.study.StudiedModel;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.TableSpec;

/** Systems that a repair leaves as old as they were, with a bathtub-shaped or a power-law intensity. */
public final class BathtubKind implements ModelKind<List<History>, IntensityModel> {

    @Override
    public String id() {
        return "bathtub";
    }

    @Override
    public String title() {
        return "Bathtub EM";
    }

    @Override
    public Class<IntensityModel> modelType() {
        return IntensityModel.class;
    }

    @Override
    public String fitPurpose() {
        return "When do early failures end and wear-out begin? Takes a history table.";
    }

    @Override
    public List<Setting<?>> tableSettings() {
        return HistorySettings.ALL;
    }

    @Override
    public List<Setting<?>> fitSettings() {
        return BathtubSettings.OF_FIT;
    }

    @Override
    public List<TableSpec> ownTables() {
        return List.of(IntensityFit.INTENSITY, IntensityFit.MISSION);
    }

    @Override
    public Fitter<List<History>, IntensityModel> fitter(Settings settings) {
        return IntensityFitter.of(settings);
    }

    @Override
    public String selectionPurpose() {
        return "The bathtub, its reductions and the power law. Takes a history table.";
    }

    @Override
    public List<Setting<?>> selectionSettings() {
        return BathtubSettings.OF_SELECTION;
    }

    @Override
    public CandidateModels<List<History>, IntensityModel> candidates(
            Settings settings, RankingCriterion criterion, List<History> data) {
        return new BathtubCandidates(settings, data);
    }

    @Override
    public Simulation<IntensityModel> simulation() {
        return new BathtubSimulation();
    }

    @Override
    public List<Setting<?>> studySettings() {
        return List.of(BathtubSettings.KNOWN_CHANGE_POINTS);
    }

    @Override
    public StudiedModel<List<History>, IntensityModel> study(IntensityModel truth, double horizon, Settings settings) {
        return new BathtubStudy(truth, horizon, settings.get(BathtubSettings.KNOWN_CHANGE_POINTS));
    }

    @Override
    public Forecasting<IntensityModel> forecasting() {
        return new BathtubForecasting();
    }

    @Override
    public ModelFormat<IntensityModel> format() {
        return new BathtubFormat();
    }
}
