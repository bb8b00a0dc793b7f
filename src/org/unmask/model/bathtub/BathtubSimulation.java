package org.unmask.model.bathtub;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.unmask.kind.simulate.DataColumns;
import org.unmask.kind.simulate.FailureProcess;
import org.unmask.kind.simulate.Formula;
import org.unmask.kind.simulate.FormulaTerm;
import org.unmask.kind.simulate.HistoryGenerator;
import org.unmask.kind.simulate.ObservationWindow;
import org.unmask.kind.simulate.SimulatedFailure;
import org.unmask.kind.simulate.Simulation;
import org.unmask.kind.simulate.SystemGenerator;
import org.unmask.message.Text;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.BathtubModel.Early;
import org.unmask.model.bathtub.estimation.BathtubModel.WearOut;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.IntensityParameter;
import org.unmask.model.bathtub.estimation.MeanIntensity;
import org.unmask.model.bathtub.estimation.PowerLawModel;
import org.unmask.model.bathtub.estimation.RepairEffect;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Column;

/** Simulates systems that are repaired as a whole. */
final class BathtubSimulation extends Simulation<IntensityModel> {
    private static final String BATHTUB = "bathtub";
    private static final String POWER_LAW = "power-law";

    private static final Map<String, List<String>> FORMS = Map.of(
            BATHTUB,
            List.of("eta0", "eta1", "beta1", "eta2", "beta2", "gamma0", "gamma1"),
            POWER_LAW,
            List.of("shape", "scale"),
            Require.id(RepairEffect.KIJIMA1),
            List.of("shape", "scale", "age_kept"),
            Require.id(RepairEffect.KIJIMA2),
            List.of("shape", "scale", "age_kept"));

    /** Any form may have this further argument, by name. */
    private static final String VARIANCE = IntensityParameter.FRAILTY_VARIANCE.id();

    private static final String DESCRIPTION = "Repaired systems with early, random and wear-out failures.";
    private static final String EXAMPLE =
            "bathtub(eta0=20, eta1=2, beta1=0.5, gamma0=20, eta2=15, beta2=2.5, gamma1=80)";

    private static final Setting<String> INTENSITY = Setting.of("--intensity FORM", "Intensity")
            .help("As in '" + EXAMPLE + "', where a phase may be left out, or 'power-law(1.5,10)',"
                    + " 'kijima1(2,10,age_kept=0.3)' or 'kijima2(...)'. Add frailty_variance=0.5 for unlike systems.")
            .parsed("", (text, setting) -> text);

    /** By {@link SimulatedFailure#source()}. */
    private static final List<String> PHASES = List.of("early", "random", "wear-out");

    BathtubSimulation() {
        super(DESCRIPTION, INTENSITY, EXAMPLE, List.of(ObservationWindow.ENTRY));
    }

    @Override
    public Formula<IntensityModel> parse(String text) {
        return Formula.of(spelt(FormulaTerm.parse(text, INTENSITY, EXAMPLE, FORMS)), BathtubSimulation::model);
    }

    @Override
    public Formula<IntensityModel> formulaOf(IntensityModel fitted) {
        return Formula.of(fitted, term(fitted), BathtubSimulation::model);
    }

    @Override
    public Settings complete(Settings settings, IntensityModel fitted, double oldestAge) {
        return ObservationWindow.withDefaultEnd(settings, oldestAge);
    }

    @Override
    public DataColumns columns(Settings settings) {
        return HistoryGenerator.columns(settings, "true_phase", Column.Type.TEXT)
                .without("sockets");
    }

    @Override
    public SystemGenerator generator(IntensityModel model, Settings settings) {
        return new HistoryGenerator(new RepairProcess(model), settings);
    }

    private static FormulaTerm term(IntensityModel model) {
        Map<String, Double> arguments = new LinkedHashMap<>();
        String form = BATHTUB;
        if (model.baseline() instanceof PowerLawModel) {
            form = model.repair() == RepairEffect.MINIMAL ? POWER_LAW : Require.id(model.repair());
            FORMS.get(form).forEach(name -> arguments.put(name, model.parameters()[arguments.size()]));
        }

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
        model.frailty().ifPresent(variance -> arguments.put(VARIANCE, variance));
        return new FormulaTerm(form, FORMS.get(form), arguments, INTENSITY);
    }

    /** The term with the frailty's variance under its own name, however that was spelt. */
    private static FormulaTerm spelt(FormulaTerm term) {
        Map<String, Double> arguments = new LinkedHashMap<>();
        term.arguments()
                .forEach((name, value) -> arguments.put(name.equals(Text.key(VARIANCE)) ? VARIANCE : name, value));
        return new FormulaTerm(term.name(), term.parameters(), arguments, INTENSITY);
    }

    private static IntensityModel model(FormulaTerm term) {
        Map<String, Double> arguments = new LinkedHashMap<>(term.arguments());
        Double variance = arguments.remove(VARIANCE);
        IntensityModel alike = ofLikeSystems(new FormulaTerm(term.name(), term.parameters(), arguments, INTENSITY));
        return variance == null ? alike : term.checked(() -> alike.withFrailty(variance));
    }

    /** A power law with any repair, or a bathtub of which a phase may be left out. */
    private static IntensityModel ofLikeSystems(FormulaTerm term) {
        if (FORMS.containsKey(term.name()) && !term.name().equals(BATHTUB)) {
            double[] values = term.values();
            IntensityModel powerLaw = term.checked(() -> new PowerLawModel(values[0], values[1]));
            return term.name().equals(POWER_LAW)
                    ? powerLaw
                    : term.checked(() ->
                            powerLaw.withRepair(Require.oneOf(RepairEffect.class, term.name(), INTENSITY), values[2]));
        }

        Map<String, Double> arguments = term.arguments();
        String forms = FormulaTerm.signature(BATHTUB, FORMS.get(BATHTUB)) + " or "
                + FormulaTerm.signature(POWER_LAW, FORMS.get(POWER_LAW));
        term.require(term.name().equals(BATHTUB) && term.parameters().containsAll(arguments.keySet()), forms);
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
        boolean allOrNone = given.length == 0 || given.length == names.size();
        term.require(allOrNone, "written with all of " + Text.list(names) + ", or with none");
        return given;
    }

    private record RepairProcess(IntensityModel model) implements FailureProcess {
        @Override
        public List<SimulatedFailure> draw(double entry, double end, RandomGenerator random) {
            return Repairs.draw(model, entry, end, random);
        }

        @Override
        public Object nameOfSource(int phase) {
            return model.baseline() instanceof BathtubModel ? PHASES.get(phase) : null;
        }

        @Override
        public DoubleUnaryOperator expectedFailures(double youngest, double oldest) {
            MeanIntensity average = AverageSystem.of(model, oldest, AverageSystem.FINE);
            return age -> average.expected(youngest, age);
        }
    }
}
