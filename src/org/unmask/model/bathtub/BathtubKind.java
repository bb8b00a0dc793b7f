package org.unmask.model.bathtub;

import java.util.List;
import java.util.Set;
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

/** Systems that are repaired as a whole, with a bathtub-shaped or a power-law intensity. */
public final class BathtubKind extends ModelKind<List<History>, IntensityModel> {

    public BathtubKind() {
        super("bathtub", "Bathtub EM", IntensityModel.class);
    }

    @Override
    public List<Setting<?>> tableSettings() {
        return HistorySettings.ALL;
    }

    @Override
    public FitOffer fitOffer() {
        return new FitOffer(
                "When do early failures end and wear-out begin? Takes a history table.",
                BathtubSettings.OF_FIT,
                List.of(IntensityTables.INTENSITY, IntensityTables.MISSION),
                Set.of(OptionalMethod.BOOTSTRAP));
    }

    @Override
    public Fitter<List<History>, IntensityModel> fitter(Settings settings) {
        return IntensityFitter.of(settings);
    }

    @Override
    public SelectionOffer selectionOffer() {
        return new SelectionOffer(
                "The bathtub, its reductions, the power law, frailty and imperfect repair. Takes a history table.",
                BathtubSettings.OF_SELECTION);
    }

    @Override
    public CandidateModels<List<History>, IntensityModel> candidates(
            Settings settings, RankingCriterion criterion, List<History> data) {
        return new BathtubCandidates(settings, criterion, data);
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
        return new BathtubStudy(truth, horizon, settings);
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
