package org.unmask.model.srp;

import static org.unmask.kind.fit.FitTables.NO_COMPONENT;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.unmask.data.history.History;
import org.unmask.inference.Estimate;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.covariate.UnitCovariates;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.LifeWording;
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
        LifeWording wording = wording(fleet, estimation);
        addLives(life, wording);
        life.family().wearOutShape().ifPresent(shape -> addAgeing(shape.name()));
        double repeats =
                repeatProbabilities.stream().flatMapToDouble(Arrays::stream).sum();
        if (fleet.failures() > 1) {
            double share = Math.rint(1000 * repeats / fleet.failures()) / 1000;
            result.finding(LifeWording.BY_THE_FIT + (share == 0 ? "hardly any" : "about " + Text.percent(share))
                    + " of the failures were of a part that was itself a replacement.");
        }
        warnOfThinData(wording);
        describeRecords();
        estimation.interval().ifPresent(interval -> describeMethod(maximum, interval));
    }

    private Estimate estimate(String parameter) {
        return result.parameters().get(NO_COMPONENT, parameter);
    }

    /** The data reach the age, at the use condition, that the oldest part can have had. */
    static LifeWording wording(SocketFleet fleet, Estimation<RenewalModel> estimation) {
        Effects effects = estimation.model().effects();
        if (effects.isEmpty()) {
            return new LifeWording(estimation.settings(), fleet.oldestAge());
        }
        ToDoubleFunction<History> logStretch =
                system -> effects.logStretch(NO_COMPONENT, UnitCovariates.condition(effects, system.covariates()));
        double reach = fleet.systems().stream()
                .mapToDouble(system -> system.end() / Math.exp(logStretch.applyAsDouble(system)))
                .max()
                .orElseThrow();
        return new LifeWording(estimation.settings(), reach, true);
    }

    private void addLives(Lifetime life, LifeWording wording) {
        Estimate mean = estimate("mttf");
        Estimate lasting =
                wording.reaches(mean.value()) && wording.reaches(estimate("b10").value())
                        ? Estimate.NOT_IDENTIFIED
                        : estimation.uncertainty().estimate(SrpFit.PART.reliabilityAt(wording.oldestAge()));
        result.finding(wording.headline("part", estimate("b10"), mean, lasting));
        wording.age(estimate("b50"))
                .ifPresent(age -> result.finding("Half fail by age %s, under the %s model."
                        .formatted(age, life.family().title())));
    }

    private void addAgeing(String parameter) {
        Estimate shape = estimate(parameter);
        if (!Double.isFinite(shape.lower()) || estimation.settings().fixed().holds(NO_COMPONENT, parameter)) {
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

    private void warnOfThinData(LifeWording wording) {
        if (fleet.failures() < FEW_FAILURES) {
            result.warning("The fit rests on only " + Text.count(fleet.failures(), "failure")
                    + ", so the estimates and their limits are rough.");
        }
        double failed = 1 - estimation.model().life().reliability(wording.oldestAge());
        if (failed < 0.5) {
            result.note(LifeWording.BY_THE_FIT
                    + "only %s of parts fail by %s.".formatted(Text.percent(failed), wording.end())
                    + " Later ages, the median and the mean life among them, rest on the choice of distribution.");
        }
    }

    private void describeRecords() {
        long counted = fleet.systems().stream()
                .mapToLong(system -> system.failureCount() - system.failures().length)
                .sum();
        if (counted > 0) {
            result.note("The ages of %s are known only to their periods, which the likelihood allows for."
                    .formatted(Text.count(counted, "failure")));
        }
        long interrupted = fleet.systems().stream()
                .filter(system -> system.entry() > 0 || !system.gaps().isEmpty())
                .count();
        if (interrupted > 0) {
            result.note(("For %s, some ages were not observed. The fit takes it that parts failed and were replaced"
                            + " there as at any other time. If a system stood still, leave that time out of its ages.")
                    .formatted(Text.count(interrupted, "system")));
        }
    }

    private void describeMethod(RenewalMaximum maximum, IntervalMethod interval) {
        if (fleet.sampledSystems() == 0) {
            result.note("The likelihood is exact, with " + interval.title() + " limits.");
            return;
        }
        String systems = Text.count(fleet.sampledSystems(), "system");
        String draws = Text.count(maximum.particles(), "draw");
        result.note(("The sockets of %s were sampled, with %s each, and the limits are %s limits. The Monte Carlo"
                        + " error of the estimates is %s of their standard errors.")
                .formatted(
                        systems,
                        draws,
                        interval.title(),
                        Text.percent(maximum.errors().ofEstimates())));
        if (!(maximum.errors().ofEstimates() <= NOTICEABLE_ERROR)) {
            result.warning("The histories leave so much open that sampling leaves a noticeable error in the estimates."
                    + " Fit again with another seed (" + CommonSettings.SEED.option() + ") to see how much they move.");
        }
    }
}
