package org.unmask.model.srp;

import static org.unmask.kind.fit.FitTables.NO_COMPONENT;

import java.util.Arrays;
import java.util.List;
import org.unmask.inference.Estimate;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.life.Lifetime;
import org.unmask.message.Text;
import org.unmask.model.srp.estimation.RenewalMaximum;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.model.srp.estimation.SocketFleet;
import org.unmask.setting.CommonSettings;

/** Says in words what an SRP fit found, and where to doubt it. */
record SrpFindings(SocketFleet fleet, Estimation<RenewalModel> estimation, GroupFit<?> result) {
    private static final int FEW_FAILURES = 10;

    /** A Monte Carlo error beyond this share of the standard error shows in the figures that people quote. */
    private static final double NOTICEABLE_ERROR = 0.1;

    void add(RenewalMaximum maximum, List<double[]> repeatProbabilities) {
        Lifetime life = estimation.model().life();
        FitSettings settings = estimation.settings();
        result.finding("One part in ten fails by age %s.".formatted(settings.describe(estimate("b10"))));
        if (Double.isFinite(estimate("b50").value())) {
            result.finding("Half fail by age %s, under the %s model."
                    .formatted(settings.describe(estimate("b50")), life.family().title()));
        }
        life.family().wearOutShape().ifPresent(shape -> addAgeing(estimate(shape.name())));
        double repeats =
                repeatProbabilities.stream().flatMapToDouble(Arrays::stream).sum();
        if (fleet.failures() > 1) {
            double share = Math.rint(1000 * repeats / fleet.failures()) / 1000;
            result.finding((share == 0 ? "Hardly any" : "About " + Text.percent(share))
                    + " of the failures were of a part that was itself a replacement.");
        }
        warnOfThinData(life);
        estimation.interval().ifPresent(interval -> describeMethod(maximum, interval));
    }

    private Estimate estimate(String parameter) {
        return result.parameters().get(NO_COMPONENT, parameter);
    }

    private void addAgeing(Estimate shape) {
        if (!Double.isFinite(shape.lower())) {
            return;
        }
        String verdict = "The data do not settle whether the parts wear out";
        if (shape.lower() > 1) {
            verdict = "The parts wear out";
        } else if (shape.upper() < 1) {
            verdict = "The parts tend to fail early, and grow more reliable with age";
        }
        result.finding(verdict + ": the shape is " + estimation.settings().describe(shape) + ".");
    }

    private void warnOfThinData(Lifetime life) {
        if (fleet.failures() < FEW_FAILURES) {
            result.warning("The fit rests on only " + Text.count(fleet.failures(), "failure")
                    + ", so the estimates and their limits are rough.");
        }
        double failed = 1 - life.reliability(fleet.oldestAge());
        if (failed < 0.5) {
            result.note(("Only %s of parts fail by age %s, the oldest observed. Later ages, the median and the mean"
                            + " life among them, rest on the choice of distribution.")
                    .formatted(Text.percent(failed), Text.number(fleet.oldestAge())));
        }
    }

    private void describeMethod(RenewalMaximum maximum, IntervalMethod interval) {
        if (fleet.sampledSystems() == 0) {
            result.note("The likelihood is exact, with " + interval.title() + " limits.");
            return;
        }
        String systems = Text.count(fleet.sampledSystems(), "system");
        String draws = Text.count(maximum.sampling().particles(), "draw");
        result.note(("The sockets of %s were sampled, with %s each, and the limits are %s limits. The Monte Carlo"
                        + " error of the estimates is %s of their standard errors.")
                .formatted(systems, draws, interval.title(), Text.percent(maximum.estimateError())));
        if (!(maximum.estimateError() <= NOTICEABLE_ERROR)) {
            result.warning("The histories are so long that sampling leaves a noticeable error in the estimates."
                    + " Fit again with another seed (" + CommonSettings.SEED.option() + ") to see how much they move.");
        }
    }
}
