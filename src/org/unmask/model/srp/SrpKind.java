package org.unmask.model.srp;

import java.util.List;
import java.util.Set;
import org.unmask.data.history.History;
import org.unmask.data.history.HistorySettings;
import org.unmask.kind.ModelKind;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.forecast.Forecasting;
import org.unmask.kind.select.CandidateModels;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.kind.simulate.Simulation;
import org.unmask.kind.storage.ModelFormat;
import org.unmask.kind.study.StudiedModel;
import org.unmask.life.FamilySettings;
import org.unmask.model.srp.estimation.LikelihoodMethod;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.TableSpec;

/** Superposed renewal processes: systems of sockets, in which a failed part is replaced by a new one. */
public final class SrpKind extends ModelKind<List<History>, RenewalModel> {
    public static final Setting<Integer> RENEWALS = Setting.of("--renewals K", "Failures in a socket")
            .help("Give the expected ages of a socket's first K failures.")
            .called("the number of failures in a socket")
            .whole(5, 1, 1000);

    public SrpKind() {
        super("srp", "SRP Fit", RenewalModel.class);
    }

    @Override
    public List<Setting<?>> tableSettings() {
        return HistorySettings.ALL;
    }

    @Override
    public FitOffer fitOffer() {
        return new FitOffer(
                "Fit the life of a part from replacements whose socket was not recorded.",
                Setting.join(
                        List.of(
                                HistorySettings.SOCKETS,
                                LikelihoodMethod.LIKELIHOOD,
                                FamilySettings.DISTRIBUTION,
                                RENEWALS),
                        CovariateSettings.WITH_FIXED_VALUES),
                List.of(SrpRows.RENEWALS),
                Set.of(OptionalMethod.BOOTSTRAP, OptionalMethod.BAYES));
    }

    @Override
    public List<TableSpec> laterTables() {
        return List.of(SrpRows.TRACE);
    }

    @Override
    public Fitter<List<History>, RenewalModel> fitter(Settings settings) {
        return SrpFitter.of(settings, settings.get(FamilySettings.DISTRIBUTION));
    }

    @Override
    public SelectionOffer selectionOffer() {
        return new SelectionOffer(
                "Lifetime families for parts in sockets. Takes a history table.",
                Setting.join(
                        List.of(FamilySettings.DISTRIBUTIONS, HistorySettings.SOCKETS, LikelihoodMethod.LIKELIHOOD),
                        CovariateSettings.WITH_FIXED_VALUES));
    }

    @Override
    public CandidateModels<List<History>, RenewalModel> candidates(
            Settings settings, RankingCriterion criterion, List<History> data) {
        return new SrpCandidates(settings, data);
    }

    @Override
    public Simulation<RenewalModel> simulation() {
        return new SrpSimulation();
    }

    @Override
    public List<Setting<?>> studySettings() {
        return List.of(FamilySettings.FITTED_DISTRIBUTION);
    }

    @Override
    public StudiedModel<List<History>, RenewalModel> study(RenewalModel truth, double horizon, Settings settings) {
        return new SrpStudy(truth, settings);
    }

    @Override
    public Forecasting<RenewalModel> forecasting() {
        return new SrpForecasting();
    }

    @Override
    public ModelFormat<RenewalModel> format() {
        return new SrpFormat();
    }
}
