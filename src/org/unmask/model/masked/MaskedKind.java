package org.unmask.model.masked;

import java.util.List;
import java.util.Set;
import org.unmask.data.life.LifeRoles;
import org.unmask.data.life.LifeSettings;
import org.unmask.data.life.LifeTable;
import org.unmask.kind.ModelKind;
import org.unmask.kind.fit.CauseRanges;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.forecast.ComponentForecasting;
import org.unmask.kind.forecast.Forecasting;
import org.unmask.kind.select.CandidateModels;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.kind.simulate.Simulation;
import org.unmask.kind.storage.ModelFormat;
import org.unmask.kind.study.StudiedModel;
import org.unmask.life.FamilySettings;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.system.ComponentModel;
import org.unmask.table.TableSpec;

/** Series systems whose causes of failure are masked: each is only known to be among some candidates. */
public final class MaskedKind extends ModelKind<LifeTable, ComponentModel> {
    public static final Setting<Boolean> TRY_COMMON_SHAPE = Setting.of("--no-common-shape", "Try a common shape")
            .help("Do not try Weibull components of one shape.")
            .onOff();

    public static final Setting<Boolean> TRY_PER_COMPONENT = Setting.of("--no-per-component", "Search by component")
            .help("Do not search for each component's own family.")
            .onOff();

    public MaskedKind() {
        super("masked", "Masked Series Fit", ComponentModel.class);
    }

    @Override
    public List<Setting<?>> tableSettings() {
        return LifeSettings.all(LifeRoles.ALL);
    }

    @Override
    public FitOffer fitOffer() {
        return new FitOffer(
                "Fit each component's life from failures that are only narrowed to suspects.",
                Setting.join(
                        List.of(FamilySettings.DISTRIBUTION, Distributions.BY_COMPONENT, Distributions.COMMON_SHAPE),
                        SeriesOptions.ALL),
                List.of(ShapeTest.TABLE),
                Set.of(OptionalMethod.BOOTSTRAP, OptionalMethod.BAYES));
    }

    @Override
    public List<TableSpec> laterTables() {
        return List.of(CauseRanges.TABLE, MaskingComparison.TABLE);
    }

    @Override
    public Fitter<LifeTable, ComponentModel> fitter(Settings settings) {
        return new MaskedFitter(
                LifeSettings.of(settings, LifeRoles.ALL), Distributions.of(settings), SeriesOptions.of(settings));
    }

    @Override
    public SelectionOffer selectionOffer() {
        return new SelectionOffer(
                "Lifetime families for components in series. Takes a life table.",
                Setting.join(
                        List.of(FamilySettings.DISTRIBUTIONS, TRY_COMMON_SHAPE, TRY_PER_COMPONENT), SeriesOptions.ALL));
    }

    @Override
    public CandidateModels<LifeTable, ComponentModel> candidates(
            Settings settings, RankingCriterion criterion, LifeTable data) {
        return new MaskedCandidates(settings, criterion, data);
    }

    @Override
    public Simulation<ComponentModel> simulation() {
        return new MaskedSimulation();
    }

    @Override
    public List<Setting<?>> studySettings() {
        return List.of(FamilySettings.FITTED_DISTRIBUTION);
    }

    @Override
    public StudiedModel<LifeTable, ComponentModel> study(ComponentModel truth, double horizon, Settings settings) {
        return new MaskedStudy(truth, settings);
    }

    @Override
    public Forecasting<ComponentModel> forecasting() {
        return new ComponentForecasting();
    }

    @Override
    public ModelFormat<ComponentModel> format() {
        return new MaskedFormat();
    }
}
