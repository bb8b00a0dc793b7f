"""Exact fits of superposed renewal processes, summing over every assignment of failures to sockets."""

import numpy as np
from scipy import stats

from common import maximise, print_fit, read

# The names of each family's parameters, and its distribution.
FAMILIES = {
    "weibull": (["shape", "scale"], lambda shape, scale: stats.weibull_min(shape, scale=scale)),
    "gamma": (["shape", "scale"], lambda shape, scale: stats.gamma(shape, scale=scale)),
    "lognormal": (["sigma", "median"], lambda sigma, median: stats.lognorm(sigma, scale=median)),
}


class System:
    """The assignments of one system's failures, merged where they lead to the same state.

    A state is the sorted times at which the parts now in place were fitted. Its weight is the product of the densities
    of the lives that have ended, summed over the assignments that lead to it.
    """

    def __init__(self, failures, end, sockets):
        states = [(0.0,) * sockets]
        self.steps = []
        for time in sorted(failures):
            following, moves = {}, []
            for source, state in enumerate(states):
                for socket, fitted in enumerate(state):
                    if fitted < time:  # Failures at one instant are in different sockets.
                        renewed = state[:socket] + state[socket + 1 :] + (time,)
                        moves.append((source, following.setdefault(renewed, len(following)), time - fitted))
            self.steps.append([np.array(column) for column in zip(*moves)])
            states = list(following)
        self.ages_at_end = end - np.array(states)

    def log_likelihood(self, life, stretch=1):
        """The parts' lives are those of `life` times `stretch`."""
        weights = np.ones(1)
        for sources, targets, ages in self.steps:
            weights = np.bincount(targets, weights[sources] * life.pdf(ages / stretch) / stretch)
        return np.log(weights @ life.sf(self.ages_at_end / stretch).prod(axis=1))


def fleet(rows, sockets):
    """A system for each row that ends a history, and those rows."""
    ends = [row for row in rows if row["event"] == "end"]
    failures = {end["system"]: [] for end in ends}
    for row in rows:
        if row["event"] == "failure":
            failures[row["system"]].append(float(row["time"]))
    return [System(failures[end["system"]], float(end["time"]), sockets) for end in ends], ends


def report(name, sockets, family, parameter):
    if not (rows := read(name)):
        return
    systems, ends = fleet(rows, sockets)
    parameters, distribution = FAMILIES[family]

    def log_likelihood(*values):
        life = distribution(*values)
        return sum(system.log_likelihood(life) for system in systems)

    time_per_failure = sockets * sum(float(end["time"]) for end in ends) / (len(rows) - len(ends))
    fit = maximise(log_likelihood, [1.5, time_per_failure])
    i = parameters.index(parameter)
    values = f"{fit.estimates[i]:.6f}, {fit.errors[i]:.4g}, {fit.log_likelihood:.5f}"
    print(f"{name}, {sockets}, {family}, {parameter}, {values}")


def plain_fits():
    print("SrpAnalysisTest.matchesTheReference")
    print("file, sockets, family, parameter, estimate, standard error, log-likelihood")
    report("valve-seats.csv", 16, "weibull", "shape")
    report("sim-srp-renewed.csv", 4, "weibull", "shape")
    report("sim-srp-long.csv", 3, "weibull", "scale")
    report("cylinders-156.csv", 16, "gamma", "shape")
    report("cylinders-206.csv", 16, "lognormal", "sigma")


def regression():
    """A system's Weibull lives are stretched by exp(the effect of duty x log(duty) + the effect of the coast)."""
    print("RenewalParametersTest.aRegressionHasTheReferenceEstimates")
    if not (rows := read("sim-srp-covariates.csv")):
        return
    systems, ends = fleet(rows, sockets=8)
    covariates = np.array([[np.log(float(end["duty"])), end["site"] == "coast"] for end in ends])

    def log_likelihood(shape, scale, *effects):
        life = stats.weibull_min(shape, scale=scale)
        stretches = np.exp(covariates @ effects)
        return sum(system.log_likelihood(life, stretch) for system, stretch in zip(systems, stretches))

    print_fit(["shape", "scale", "duty", "site"], maximise(log_likelihood, [1.5, 10], effects=2))


plain_fits()
regression()
