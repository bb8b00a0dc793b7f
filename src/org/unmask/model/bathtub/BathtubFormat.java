package org.unmask.model.bathtub;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unmask.kind.storage.JsonMembers;
import org.unmask.kind.storage.ModelFormat;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.BathtubModel.Early;
import org.unmask.model.bathtub.estimation.BathtubModel.WearOut;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.IntensityParameter;
import org.unmask.model.bathtub.estimation.PowerLawModel;
import org.unmask.model.bathtub.estimation.RepairEffect;
import org.unmask.setting.Require;

/** Stores a bathtub or a power law by its named parameters. The form's name tells of imperfect repair and frailty. */
final class BathtubFormat implements ModelFormat<IntensityModel> {
    private static final List<String> OF_BATHTUB =
            List.of("inverse_eta0", "early_failures", "beta1", "gamma0", "inverse_eta2", "beta2", "gamma1");
    private static final List<String> OF_POWER_LAW = List.of("shape", "scale");

    private static final IntensityModel POWER_LAW = new PowerLawModel(1, 1);

    /** A model of each form. */
    private static final Map<String, IntensityModel> TEMPLATES = Stream.of(
                    new BathtubModel(0, Early.ABSENT, WearOut.ABSENT),
                    POWER_LAW,
                    POWER_LAW.withRepair(RepairEffect.KIJIMA1, 1),
                    POWER_LAW.withRepair(RepairEffect.KIJIMA2, 1))
            .flatMap(model -> Stream.of(model, model.withFrailty(0)))
            .collect(Collectors.toMap(BathtubFormat::form, model -> model));

    /** A model's name in tables, such as {@code power-law-kijima1-frailty}. */
    static String name(IntensityForm form, RepairEffect repair, boolean frailty) {
        return Require.id(form)
                + (repair == RepairEffect.MINIMAL ? "" : "-" + Require.id(repair))
                + (frailty ? "-frailty" : "");
    }

    private static String form(IntensityModel model) {
        IntensityForm form = model.baseline() instanceof BathtubModel ? IntensityForm.BATHTUB : IntensityForm.POWER_LAW;
        return name(form, model.repair(), model.frailty().isPresent());
    }

    private static List<String> parameters(IntensityModel model) {
        List<String> names = new ArrayList<>(model.baseline() instanceof BathtubModel ? OF_BATHTUB : OF_POWER_LAW);
        if (model.repair() != RepairEffect.MINIMAL) {
            names.add(IntensityParameter.AGE_KEPT.id());
        }
        model.frailty().ifPresent(variance -> names.add(IntensityParameter.FRAILTY_VARIANCE.id()));
        return names;
    }

    @Override
    public Set<String> forms() {
        return TEMPLATES.keySet();
    }

    @Override
    public JsonMembers write(IntensityModel model) {
        return new JsonMembers().put(FORM, form(model)).putParameters(parameters(model), model.parameters());
    }

    @Override
    public IntensityModel read(JsonMembers json) {
        IntensityModel template = TEMPLATES.get(json.text(FORM));
        return template.withParameters(json.parameters(parameters(template)));
    }
}
