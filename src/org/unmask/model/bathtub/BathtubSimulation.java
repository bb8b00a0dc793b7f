package org.unmask.model.bathtub;

import java.util.List;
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
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Column;

/** Simulates systems that a repair leaves as old as they were. */
final class BathtubSimulation extends Simulation<IntensityModel> {
    private static final String EXAMPLE =
            "bathtub(eta0=20, eta1=2, beta1=0.5, gamma0=20, eta2=15, beta2=2.5, gamma1=80)";

    private static final Setting<String> INTENSITY = Setting.of(
                    "--intensity FORM",
                    "Intensity",
                    "As in '" + EXAMPLE + "', where a phase may be left out, or 'power-law(1.5,10)'.")
            .parsed("", (text, setting) -> text);

    /** By {@link SimulatedFailure#source()}. */
    private static final List<String> PHASES = List.of("early", "random", "wear-out");

    BathtubSimulation() {
        super(
                "Repaired systems with early, random and wear-out failures.",
                INTENSITY,
                EXAMPLE,
                List.of(ObservationWindow.ENTRY));
    }

    @Override
    public Formula<IntensityModel> parse(String text) {
        return Formula.of(FormulaTerm.parse(text, INTENSITY, EXAMPLE, IntensityTerms.FORMS), IntensityTerms::model);
    }

    @Override
    public Formula<IntensityModel> formulaOf(IntensityModel fitted) {
        return Formula.of(fitted, IntensityTerms.of(fitted, INTENSITY), IntensityTerms::model);
    }

    @Override
    public Settings complete(Settings settings, IntensityModel fitted, double oldestAge) {
        return ObservationWindow.withDefaultEnd(settings, oldestAge);
    }

    @Override
    public DataColumns columns(Settings settings) {
        return HistoryGenerator.columns(settings, Column.text("true_phase")).without("sockets");
    }

    @Override
    public SystemGenerator generator(IntensityModel model, Settings settings) {
        return new HistoryGenerator(new PoissonProcess(model), settings);
    }

    private record PoissonProcess(IntensityModel model) implements FailureProcess {
        @Override
        public List<SimulatedFailure> draw(double entry, double end, RandomGenerator random) {
            return Repairs.draw(model, entry, end, random);
        }

        @Override
        public Object nameOfSource(int phase) {
            return model instanceof BathtubModel ? PHASES.get(phase) : null;
        }

        @Override
        public DoubleUnaryOperator expectedFailures(double youngest, double oldest) {
            return age -> model.expected(youngest, age);
        }
    }
}
