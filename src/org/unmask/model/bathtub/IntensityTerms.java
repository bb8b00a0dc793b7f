package org.unmask.model.bathtub;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unmask.kind.simulate.FormulaTerm;
import org.unmask.message.Text;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.BathtubModel.Early;
import org.unmask.model.bathtub.estimation.BathtubModel.WearOut;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.PowerLawModel;

/** Intensities as the terms of a formula: a bathtub, of which a phase may be left out, or a power law. */
final class IntensityTerms {
    private static final String BATHTUB = "bathtub";
    private static final String POWER_LAW = "power-law";

    static final Map<String, List<String>> FORMS = Map.of(
            BATHTUB, List.of("eta0", "eta1", "beta1", "eta2", "beta2", "gamma0", "gamma1"),
            POWER_LAW, List.of("shape", "scale"));

    private IntensityTerms() {}

    static FormulaTerm of(IntensityModel model, Object setting) {
        if (model instanceof PowerLawModel) {
            return FormulaTerm.of(POWER_LAW, FORMS.get(POWER_LAW), model.parameters(), setting);
        }
        Map<String, Double> arguments = new LinkedHashMap<>();
        if (model.rate() > 0) {
            arguments.put("eta0", 1 / model.rate());
        }
        if (model.early().isPresent()) {
            arguments.put("eta1", model.early().scale());
            arguments.put("beta1", model.early().shape());
            arguments.put("gamma0", model.early().end());
        }
        if (model.wearOut().isPresent()) {
            arguments.put("eta2", model.wearOut().scale());
            arguments.put("beta2", model.wearOut().shape());
            arguments.put("gamma1", model.wearOut().start());
        }
        return new FormulaTerm(BATHTUB, FORMS.get(BATHTUB), arguments, setting);
    }

    static IntensityModel model(FormulaTerm term) {
        if (term.name().equals(POWER_LAW)) {
            double[] values = term.values();
            return term.checked(() -> new PowerLawModel(values[0], values[1]));
        }
        Map<String, Double> arguments = term.arguments();
        term.require(
                term.name().equals(BATHTUB) && term.parameters().containsAll(arguments.keySet()),
                FormulaTerm.signature(BATHTUB, FORMS.get(BATHTUB)) + " or "
                        + FormulaTerm.signature(POWER_LAW, FORMS.get(POWER_LAW)));
        double[] first = phase(term, List.of("eta1", "beta1", "gamma0"));
        double[] last = phase(term, List.of("eta2", "beta2", "gamma1"));
        return term.checked(() -> {
            Early early = first.length == 0 ? Early.ABSENT : Early.of(first[0], first[1], first[2]);
            WearOut wearOut = last.length == 0 ? WearOut.ABSENT : WearOut.of(last[0], last[1], last[2]);
            return arguments.containsKey("eta0")
                    ? BathtubModel.of(arguments.get("eta0"), early, wearOut)
                    : new BathtubModel(0, early, wearOut);
        });
    }

    /** The values of a phase; none if it is absent. */
    private static double[] phase(FormulaTerm term, List<String> names) {
        double[] given = names.stream()
                .filter(term.arguments()::containsKey)
                .mapToDouble(term.arguments()::get)
                .toArray();
        term.require(
                given.length == 0 || given.length == names.size(),
                "written with all of " + Text.list(names) + ", or with none");
        return given;
    }
}
