package org.unmask.model.bathtub;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unmask.kind.storage.JsonMembers;
import org.unmask.kind.storage.ModelFormat;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.BathtubModel.Early;
import org.unmask.model.bathtub.estimation.BathtubModel.WearOut;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.PowerLawModel;

/** Stores a bathtub or a power law by its named parameters. */
final class BathtubFormat implements ModelFormat<IntensityModel> {
    private static final String BATHTUB = "bathtub";
    private static final String POWER_LAW = "power-law";
    private static final Map<String, List<String>> PARAMETERS = Map.of(
            BATHTUB, List.of("inverse_eta0", "early_failures", "beta1", "gamma0", "inverse_eta2", "beta2", "gamma1"),
            POWER_LAW, List.of("shape", "scale"));

    @Override
    public Set<String> forms() {
        return PARAMETERS.keySet();
    }

    @Override
    public JsonMembers write(IntensityModel model) {
        String form = model instanceof BathtubModel ? BATHTUB : POWER_LAW;
        return new JsonMembers().put(FORM, form).putParameters(PARAMETERS.get(form), model.parameters());
    }

    @Override
    public IntensityModel read(JsonMembers json) {
        String form = json.text(FORM);
        IntensityModel template =
                form.equals(BATHTUB) ? new BathtubModel(0, Early.ABSENT, WearOut.ABSENT) : new PowerLawModel(1, 1);
        return template.withParameters(json.parameters(PARAMETERS.get(form)));
    }
}
