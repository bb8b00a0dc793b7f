"""Fits of Krit and Mili's bathtub intensity to a fleet, maximised directly without EM."""

import numpy as np
from scipy import optimize

from common import maximise, print_fit, read

ROWS = read("sim-bathtub.csv")
FAILURES = np.array([float(row["time"]) for row in ROWS if row["event"] == "failure"])
ENDS = np.array([float(row["time"]) for row in ROWS if row["event"] == "end"])


def log_likelihood(eta0, eta1, beta1, eta2, beta2, gamma0, gamma1):
    def intensity(t):
        early = beta1 * (np.minimum(t, gamma0) ** (beta1 - 1) - gamma0 ** (beta1 - 1)) / eta1**beta1
        wear_out = beta2 / eta2 * (np.maximum(t - gamma1, 0) / eta2) ** (beta2 - 1)
        return 1 / eta0 + early + wear_out

    def expected_failures(t):
        u = np.minimum(t, gamma0)
        early = (u**beta1 - beta1 * gamma0 ** (beta1 - 1) * u) / eta1**beta1
        wear_out = (np.maximum(t - gamma1, 0) / eta2) ** beta2
        return t / eta0 + early + wear_out

    return np.log(intensity(FAILURES)).sum() - expected_failures(ENDS).sum()


def given_change_points():
    fit = maximise(lambda *p: log_likelihood(*p, gamma0=20, gamma1=80), [20, 2, 0.5, 15, 2.5])
    print("BathtubAnalysisTest.givenChangePointsReproduceTheReference")
    print_fit(["eta0", "eta1", "beta1", "eta2", "beta2"], fit)


def free_change_points():
    """Kinks where gamma0 passes a failure leave several local maxima, so a global search runs from several seeds."""
    bounds = [(5, 50), (0.1, 10), (0.1, 0.95), (2, 50), (1.05, 6), (2, 50), (50, 110)]
    print("BathtubAnalysisTest.freeChangePointsRecoverTheTruth (its bound lies below these maxima)")
    for seed in range(1, 5):
        found = optimize.differential_evolution(lambda p: -log_likelihood(*p), bounds, tol=1e-10, seed=seed)
        print(f"log-likelihood {-found.fun:.5f}, at gamma0 {found.x[5]:.4g} and gamma1 {found.x[6]:.4g}")


given_change_points()
free_change_points()
