# A regression of one cause on covariates, with failures found at inspections, by the survival package.
library(survival)

rows <- read.csv("test/org/unmask/model/masked/inspected-regression.csv")
from <- with(rows, ifelse(status == "failed-before", ifelse(last_ok > 0, last_ok, NA), time))
to <- with(rows, ifelse(status == "survived", NA, time))

cat("MaskedRegressionTest.inspectedUnitsAgreeWithSurvreg\n")
cat("family, effect of load, its error, effect of plant B, its error, log-likelihood\n")
for (family in c("weibull", "lognormal", "loglogistic", "exponential")) {
  fit <- survreg(Surv(from, to, type = "interval2") ~ log(load) + plant, rows, dist = family,
                 control = survreg.control(rel.tolerance = 1e-13))
  values <- c(rbind(coef(fit)[2:3], sqrt(diag(vcov(fit)))[2:3]), logLik(fit))
  cat(toString(c(family, sprintf("%.9g", values))), "\n", sep = "")
}
