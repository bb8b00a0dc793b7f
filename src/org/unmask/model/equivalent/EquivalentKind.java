package org.unmask.model.equivalent;

import java.util.List;
import org.unmask.data.life.LifeSettings;
import org.unmask.data.life.StructureRoles;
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
import org.unmask.table.TableSpec;

/** Components with constant rates, in any mix of series, parallel and k-out-of-n systems. */
public final class EquivalentKind implements ModelKind<MixedTable, ComponentModel> {

    @Override
    public String id() {
        return "equivalent";
    }

    @Override
    public String title() {
        return "Equivalent-Failure EM";
    }

    @Override
    public Class<ComponentModel> modelType() {
        return ComponentModel.class;
    }

    @Override
    public String fitPurpose() {
        return "What is each component's rate, from series and redundant systems? Takes a life table.";
    }

    @Override
    public List<Setting<?>> tableSettings() {
        return LifeSettings.all(StructureRoles.ALL);
    }

    @Override
    public List<Setting<?>> fitSettings() {
        return List.of(EquivalentSettings.STRUCTURE, EquivalentSettings.SHARED_RATES);
    }

    @Override
    public List<TableSpec> ownTables() {
        return List.of(EquivalentFit.EQUIVALENTS, EquivalentFit.TRACE);
    }

    @Override
    public Fitter<MixedTable, ComponentModel> fitter(Settings settings) {
        return EquivalentFitter.of(settings);
    }

    @Override
    public String selectionPurpose() {
        return "Separate or shared failure rates. Takes a life table.";
    }

    @Override
    public List<Setting<?>> selectionSettings() {
        String help = "Also try these components with one rate, as in '1|2=pump,3|4=valve'.";
        return List.of(EquivalentSettings.STRUCTURE, EquivalentSettings.SHARED_RATES.withHelp(help));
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
