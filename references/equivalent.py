"""The maximum for Tan's Table 4: exponential components in series and in parallel, maximised directly without EM."""

import numpy as np

from common import maximise, read


def series(status, age, rates, suspected):
    reliability = np.exp(-rates.sum() * age)
    return {
        "survived": reliability,
        "failed": rates[suspected].sum() * reliability,
        "failed-before": rates[suspected].sum() / rates.sum() * (1 - reliability),
    }[status]


def parallel(status, age, rates, suspected):
    """The table suspects every component of a parallel system, so any of them may have been the last to fail."""
    assert suspected.all()
    failed = -np.expm1(-rates * age)
    densities = rates * np.exp(-rates * age)
    return {
        "survived": 1 - failed.prod(),
        "failed": (densities / failed).sum() * failed.prod(),
        "failed-before": failed.prod(),
    }[status]


def log_likelihood(rows, rate_of):
    total = 0
    for row in rows:
        components = row["components"].split("|")
        rates = np.array([rate_of[component] for component in components])
        suspected = np.isin(components, row["candidates"].split("|"))
        structure = {"series": series, "parallel": parallel}[row["structure"]]
        total += np.log(structure(row["status"], float(row["time"]), rates, suspected))
    return total


table = read("tan-2007.csv")
fit = maximise(lambda *rates: log_likelihood(table, dict(zip("123", rates))), [1, 1, 1])
print("EquivalentAnalysisTest.findsTheMaximumOfTansExampleFromHisStartingValues")
print("rates", *(f"{rate:.7g}," for rate in fit.estimates), f"log-likelihood {fit.log_likelihood:.4f}")
