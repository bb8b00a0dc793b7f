package org.unmask.model.srp;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.unmask.data.history.HistorySettings;
import org.unmask.kind.simulate.DataColumns;
import org.unmask.kind.simulate.FailureProcess;
import org.unmask.kind.simulate.Formula;
import org.unmask.kind.simulate.FormulaTerm;
import org.unmask.kind.simulate.HistoryGenerator;
import org.unmask.kind.simulate.ObservationWindow;
import org.unmask.kind.simulate.SimulatedFailure;
import org.unmask.kind.simulate.Simulation;
import org.unmask.kind.simulate.SystemGenerator;
import org.unmask.life.Lifetime;
import org.unmask.message.InputException;
import org.unmask.model.srp.estimation.RenewalFunction;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Column;

/** Simulates systems of sockets, observed from new. */
final class SrpSimulation extends Simulation<RenewalModel> {
    private static final String PURPOSE = "Systems of sockets, whose failed parts are replaced by new ones.";
    private static final Setting<String> LIFE = Setting.of("--life LIFE", "Life of a part")
            .help("A part's life, as in 'weibull(3.9,7.7)' or 'lognormal(mean=7,variance=4)'.")
            .parsed("", (text, setting) -> text);

    SrpSimulation() {
        super(PURPOSE, LIFE, "weibull(3.9, 7.7)", List.of(HistorySettings.SOCKETS));
    }

    @Override
    public Formula<RenewalModel> parse(String text) {
        return Formula.of(FormulaTerm.parse(text, LIFE, example(), Map.of()), SrpSimulation::model);
    }

    @Override
    public Formula<RenewalModel> formulaOf(RenewalModel fitted) {
        return Formula.of(fitted, FormulaTerm.of(fitted.life(), LIFE), SrpSimulation::model);
    }

    private static RenewalModel model(FormulaTerm life) {
        return new RenewalModel(life.lifetime(), OptionalInt.empty());
    }

    @Override
    public Settings complete(Settings settings, RenewalModel fitted, double oldestAge) {
        Settings ended = ObservationWindow.withDefaultEnd(settings, oldestAge);
        OptionalInt sockets = fitted.sockets();
        return settings.get(HistorySettings.SOCKETS).isEmpty() && sockets.isPresent()
                ? ended.with(HistorySettings.SOCKETS, Integer.toString(sockets.getAsInt()))
                : ended;
    }

    @Override
    public DataColumns columns(Settings settings) {
        return HistoryGenerator.columns(settings, "true_socket", Column.Type.INTEGER);
    }

    @Override
    public SystemGenerator generator(RenewalModel model, Settings settings) {
        OptionalInt sockets = settings.get(HistorySettings.SOCKETS);
        var generator = new HistoryGenerator(new SocketProcess(model.life(), sockets.orElse(1)), settings);
        if (sockets.isEmpty()) {
            throw new InputException(
                    "It is not known how many parts a system holds.", "Set " + HistorySettings.SOCKETS + ".");
        }
        return generator;
    }

    private record SocketProcess(Lifetime life, int sockets) implements FailureProcess {
        @Override
        public List<SimulatedFailure> draw(double entry, double end, RandomGenerator random) {
            return Renewals.draw(life, sockets, end, random);
        }

        @Override
        public Object nameOfSource(int socket) {
            return socket + 1;
        }

        @Override
        public DoubleUnaryOperator expectedFailures(double youngest, double oldest) {
            var perSocket = new RenewalFunction(life, oldest);
            return age -> sockets * perSocket.at(age);
        }
    }
}
