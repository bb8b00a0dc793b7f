"""What the Python scripts share: reading a data set, and maximising a log-likelihood."""

import csv
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy import optimize

ROOT = Path(__file__).resolve().parent.parent


class Fit(NamedTuple):
    estimates: np.ndarray
    errors: np.ndarray
    log_likelihood: float


def read(name):
    """The rows of a data set in examples/ or, if it may not be redistributed, in ../shared/data; None if absent."""
    for folder in (ROOT / "examples", ROOT.parent / "shared" / "data"):
        if (folder / name).exists():
            with open(folder / name, newline="", encoding="utf-8") as file:
                return list(csv.DictReader(file))
    print(f"Skipped: {name} is in neither examples/ nor ../shared/data.")
    return None


def maximise(log_likelihood, start, effects=0):
    """The maximum, with standard errors from the observed information.

    The parameters in `start` are positive and are searched on the log scale. They are followed by as many covariate
    effects as `effects` says, which have either sign and start at 0.
    """
    positive = len(start)

    def parameters(point):
        return np.append(np.exp(point[:positive]), point[positive:])

    def loss(point):
        return -log_likelihood(*parameters(point))

    # A trial step may go so far that the likelihood underflows to 0; the search then steps back.
    with np.errstate(divide="ignore", invalid="ignore"):
        found = optimize.minimize(loss, np.append(np.log(start), np.zeros(effects)), method="BFGS", jac="3-point")

    # One step of Newton's method settles the last digits, and its length shows whether the search converged.
    covariance = np.linalg.inv(hessian(loss, found.x))
    errors = np.sqrt(np.diag(covariance))
    step = -covariance @ found.jac
    if not np.all(np.abs(step) < 1e-4 * errors):
        raise ArithmeticError(f"The search stopped short of the maximum: {found.message}")
    estimates = parameters(found.x + step)
    errors[:positive] *= estimates[:positive]
    return Fit(estimates, errors, log_likelihood(*estimates))


def print_fit(names, fit):
    print("parameter, estimate, standard error")
    for name, estimate, error in zip(names, fit.estimates, fit.errors):
        print(f"{name}, {estimate:.7g}, {error:.4g}")
    print(f"log-likelihood {fit.log_likelihood:.5f}")


def hessian(f, x, step=1e-4):
    """Second derivatives by central differences."""
    moves = step * np.eye(len(x))
    differences = [[f(x + a + b) - f(x + a - b) - f(x - a + b) + f(x - a - b) for a in moves] for b in moves]
    return np.array(differences) / (2 * step) ** 2
