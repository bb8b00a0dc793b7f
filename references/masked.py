"""Series systems with masked causes: Weibull fits, with and without covariates, and Sarhan's linear failure rates."""

import numpy as np
from scipy import optimize

from common import ROOT, maximise, print_fit, read


def failures(name):
    """The age and the candidates, as indices from 0, of each row of a table that holds only failures."""
    return [(float(row["time"]), [int(c) - 1 for c in row["candidates"].split("|")]) for row in read(name)]


def weibull_log_likelihood(sample, shapes, scales):
    total = 0
    for age, candidates in sample:
        cumulative_hazards = (age / np.array(scales)) ** shapes
        hazards = cumulative_hazards * shapes / age
        total += np.log(hazards[candidates].sum()) - cumulative_hazards.sum()
    return total


def linear_log_likelihood(sample, alpha1, beta1, alpha2, beta2):
    """Two components with the hazard alpha + beta t. The parameters may be arrays."""
    total = 0
    for age, candidates in sample:
        hazards = [alpha1 + beta1 * age, alpha2 + beta2 * age]
        cumulative_hazard = (alpha1 + alpha2) * age + (beta1 + beta2) * age**2 / 2
        total += np.log(sum(hazards[j] for j in candidates)) - cumulative_hazard
    return total


def triangular_rule(lower, upper):
    """Gauss-Legendre nodes on each half of a symmetric triangular prior, and weights in proportion to its density."""
    nodes, weights = np.polynomial.legendre.leggauss(12)
    inset = (nodes + 1) / 2 * (upper - lower) / 2
    return np.concatenate([lower + inset, upper - inset]), np.tile(weights * inset, 2)


def equal_shapes():
    sample = failures("guo-2013.csv")
    free = maximise(lambda *p: weibull_log_likelihood(sample, p[:3], p[3:]), [1, 1, 1, 1000, 1000, 1000])
    common = maximise(lambda *p: weibull_log_likelihood(sample, p[0], p[1:]), [1, 1000, 1000, 1000])
    print("MaskedReferenceTest.testsEqualShapes")
    print(f"log-likelihood with three shapes {free.log_likelihood:.5f}, with one {common.log_likelihood:.5f}")


def maximum_on_the_bound():
    sample = failures("sarhan-2004-4.csv")
    found = optimize.minimize(
        lambda p: -linear_log_likelihood(sample, *p), np.ones(4), bounds=[(1e-9, None), (0, None)] * 2, tol=1e-13
    )
    print("MaskedReferenceTest.sarhansFourthSampleHasItsMaximumOnTheBound")
    print(f"log-likelihood {-found.fun:.5f}, beta of 1 {found.x[1]:g}")


def posterior_means():
    priors = [(0.5, 3.5), (0.3, 2.7), (0.2, 1.8), (0.8, 4.2)]
    nodes, weights = zip(*(triangular_rule(*prior) for prior in priors))
    grid = np.meshgrid(*nodes)
    likelihood = np.exp(linear_log_likelihood(failures("sarhan-2004-2.csv"), *grid))
    posterior = np.prod(np.meshgrid(*weights), axis=0) * likelihood
    alpha1, _, _, beta2 = (np.average(parameter, weights=posterior) for parameter in grid)
    print("MaskedReferenceTest.givesSarhansBayesEstimates")
    print(f"alpha of 1 {alpha1:.6f}, beta of 2 {beta2:.6f}")


def regression():
    """Each component's life is stretched by exp(its effect of load x log(load) + its effect of plant B)."""
    print("SeriesParametersTest.aRegressionWithMaskedCausesHasTheReferenceEstimates")
    if not (rows := read("sim-masked-covariates.csv")):
        return
    components = ["pump", "seal", "valve"]
    ages = np.array([[float(row["time"])] for row in rows])
    failed = np.array([row["status"] == "failed" for row in rows])
    suspected = np.array([np.isin(components, row["candidates"].split("|")) for row in rows])
    covariates = np.array([[np.log(float(row["load"])), row["plant"] == "B"] for row in rows])

    def log_likelihood(*parameters):
        (shapes, scales), effects = (part.T for part in np.reshape(parameters, (2, 3, 2)))
        cumulative_hazards = (ages / (scales * np.exp(covariates @ effects))) ** shapes
        hazards = cumulative_hazards * shapes / ages
        return np.log((hazards * suspected).sum(axis=1)[failed]).sum() - cumulative_hazards.sum()

    names = [f"{name} of {c}" for pair in (["shape", "scale"], ["load", "plant"]) for c in components for name in pair]
    print_fit(names, maximise(log_likelihood, [1, 2000] * 3, effects=6))


def masking_by_cause():
    """Each component has the odds of being listed as pump|seal and not alone. A teardown leaves one term."""
    rows = read(ROOT / "test/org/unmask/model/masked/sim-masked-by-cause.csv")
    ages = np.array([[float(row["time"])] for row in rows])
    failed = np.array([row["status"] == "failed" for row in rows])
    masked = np.array([["|" in row["candidates"]] for row in rows])
    possible = np.array([np.isin(["pump", "seal"], (row["cause"] or row["candidates"]).split("|")) for row in rows])

    def log_likelihood(*parameters):
        shapes, scales, odds = np.reshape(parameters, (3, 2))
        cumulative_hazards = (ages / scales) ** shapes
        listed = cumulative_hazards * shapes / ages * np.where(masked, odds, 1) / (1 + odds)
        return np.log((listed * possible).sum(axis=1)[failed]).sum() - cumulative_hazards.sum()

    print("MaskingByCauseTest.hasTheReferenceEstimatesAndTest")
    names = [f"{name} of {component}" for name in ("shape", "scale", "odds") for component in ("pump", "seal")]
    print_fit(names, maximise(log_likelihood, [1, 1, 1500, 1500, 1, 1]))
    equal_odds = maximise(lambda *p: log_likelihood(*p, p[-1]), [1, 1, 1500, 1500, 1])
    print(f"with equal odds {equal_odds.log_likelihood:.5f}")


equal_shapes()
maximum_on_the_bound()
posterior_means()
regression()
masking_by_cause()
