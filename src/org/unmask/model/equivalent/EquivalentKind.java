package org.unmask.model.equivalent;

import java.util.List;
import java.util.Set;
import org.unmask.data.life.LifeSettings;
import org.unmask.kind.ModelKind;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.kind.fit.CauseRanges;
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
public final class EquivalentKind extends ModelKind<MixedTable, ComponentModel> {

    public EquivalentKind() {
        super("equivalent", "Equivalent-Failure EM", ComponentModel.class);
    }

    @Override
    public List<Setting<?>> tableSettings() {
        return LifeSettings.all(StateReader.ROLES);
    }

    @Override
    public FitOffer fitOffer() {
        return new FitOffer(
                "What is each component's rate, from series and redundant systems? Takes a life table.",
                Setting.join(
                        List.of(
                                EquivalentSettings.STRUCTURE,
                                EquivalentSettings.SHARED_RATES,
                                EquivalentSettings.MOST_LISTED),
                        CovariateSettings.WITH_FIXED_VALUES),
                List.of(EquivalentRows.EQUIVALENTS, EquivalentRows.TRACE),
                Set.of(OptionalMethod.BOOTSTRAP));
    }

    @Override
    public List<TableSpec> laterTables() {
        return List.of(CauseRanges.TABLE, EquivalentRows.SYSTEM_EQUIVALENTS);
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
                Setting.join(
                        List.of(EquivalentSettings.STRUCTURE, EquivalentSettings.SHARED_RATES.withHelp(help)),
                        CovariateSettings.WITH_FIXED_VALUES));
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
        return new EquivalentStudy(truth, settings);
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
