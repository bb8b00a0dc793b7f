package org.unmask.model.equivalent;

import java.util.List;
import java.util.Set;
import org.unmask.data.life.LifeRoles;
import org.unmask.data.life.LifeSettings;
import org.unmask.kind.ModelKind;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.forecast.ComponentForecasting;
import org.unmask.kind.forecast.Forecasting;
import org.unmask.kind.select.CandidateModels;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.kind.simulate.Simulation;
import org.unmask.kind.storage.ComponentFormat;
import org.unmask.kind.storage.ModelFormat;
import org.unmask.kind.study.StudiedModel;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.system.ComponentModel;

/** Components with constant rates, in any mix of series, parallel and k-out-of-n systems. */
public final class EquivalentKind extends ModelKind<MixedTable, ComponentModel> {

    public EquivalentKind() {
        super("equivalent", "Equivalent-Failure EM", ComponentModel.class);
    }

    @Override
    public List<Setting<?>> tableSettings() {
        return LifeSettings.all(LifeRoles.WITH_STRUCTURE);
    }

    @Override
    public FitOffer fitOffer() {
        return new FitOffer(
                "What is each component's rate, from series and redundant systems? Takes a life table.",
                List.of(EquivalentSettings.STRUCTURE, EquivalentSettings.SHARED_RATES),
                List.of(EquivalentFit.EQUIVALENTS, EquivalentFit.TRACE),
                Set.of());
    }

    @Override
    public Fitter<MixedTable, ComponentModel> fitter(Settings settings) {
        return EquivalentFitter.of(settings);
    }

    @Override
    public SelectionOffer selectionOffer() {
        String help = "Also try these components with one rate, as in '1|2=pump,3|4=valve'.";
        return new SelectionOffer(
                "Separate or shared failure rates. Takes a life table.",
                List.of(EquivalentSettings.STRUCTURE, EquivalentSettings.SHARED_RATES.withHelp(help)));
    }

    @Override
    public CandidateModels<MixedTable, ComponentModel> candidates(
            Settings settings, RankingCriterion criterion, MixedTable data) {
        return new EquivalentCandidates(settings, data);
    }

    @Override
    public Simulation<ComponentModel> simulation() {
        return new EquivalentSimulation();
    }

    @Override
    public StudiedModel<MixedTable, ComponentModel> study(ComponentModel truth, double horizon, Settings settings) {
        return new EquivalentStudy(truth);
    }

    @Override
    public Forecasting<ComponentModel> forecasting() {
        return new ComponentForecasting();
    }

    @Override
    public ModelFormat<ComponentModel> format() {
        return new ComponentFormat("em"::equals);
    }
}
