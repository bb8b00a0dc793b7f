package org.unmask.model.srp;

import java.util.List;
import org.unmask.data.history.History;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.study.StudiedModel;
import org.unmask.life.Family;
import org.unmask.life.FamilySettings;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.setting.Settings;

/** SRP Fit in a study. Under another family than the true one, only the lives can be compared. */
record SrpStudy(RenewalModel truth, Settings settings) implements StudiedModel<List<History>, RenewalModel> {
    private Family family() {
        return settings.get(FamilySettings.FITTED_DISTRIBUTION)
                .orElse(truth.life().family());
    }

    @Override
    public Fitter<List<History>, RenewalModel> fitter() {
        return SrpFitter.of(settings.only(CovariateSettings.WITH_FIXED_VALUES), family());
    }

    @Override
    public List<NamedQuantity<RenewalModel>> quantities(RenewalModel model) {
        List<NamedQuantity<RenewalModel>> all = SrpFit.quantities(family());
        return family().equals(truth.life().family()) ? all : all.subList(family().dimension(), all.size());
    }

    @Override
    public List<NamedQuantity<RenewalModel>> reliabilities(RenewalModel model, double age) {
        return List.of(new NamedQuantity<>(FitTables.NO_COMPONENT, RELIABILITY, SrpFit.PART.reliabilityAt(age)));
    }
}
