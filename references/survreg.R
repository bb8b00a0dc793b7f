# Fits of one cause to failures, survivors and failures found at inspections, by the survival package.
library(survival)

rows <- subset(read.csv("examples/sim-masked-inspected.csv"), entry == 0)

# Each life ended between two ages; NA leaves that side open.
from <- with(rows, ifelse(status == "failed-before", ifelse(last_ok > 0, last_ok, NA), time))
to <- with(rows, ifelse(status == "survived", NA, time))

cat("MaskedReferenceTest.oneCauseAgreesWithSurvreg\n")
cat("family, location, spread, error of location, error of log spread, log-likelihood\n")
for (family in c("weibull", "lognormal", "loglogistic")) {
  fit <- survreg(Surv(from, to, type = "interval2") ~ 1, dist = family,
                 control = survreg.control(rel.tolerance = 1e-13))
  values <- c(coef(fit), fit$scale, sqrt(diag(vcov(fit))), logLik(fit))
  cat(toString(c(family, sprintf("%.10g", values))), "\n", sep = "")
}
