# Regressions of one cause on covariates, with their tests, by the survival package.
library(survival)

control <- survreg.control(rel.tolerance = 1e-13, maxiter = 200)
fit <- function(formula, data, ...) survreg(formula, data, control = control, ...)
show <- function(label, values) cat(label, ": ", toString(sprintf("%.8g", values)), "\n", sep = "")
ratio <- function(smaller, larger) 2 * (logLik(larger) - logLik(smaller))
life <- function(name) transform(read.csv(file.path("examples", name)), failed = status == "failed")
arrhenius <- function(celsius) 11604.518 / (celsius + 273.15)

motors <- life("motorettes.csv")
motors$x <- arrhenius(motors$celsius) - arrhenius(130)
cat("CovariateReferenceTest.anArrheniusTestAgreesWithSurvreg\n")
for (family in c("weibull", "lognormal", "loglogistic", "exponential")) {
  related <- fit(Surv(time, failed) ~ x, motors, dist = family)
  none <- fit(Surv(time, failed) ~ 1, motors, dist = family)
  b10 <- predict(related, data.frame(x = 0), type = "quantile", p = 0.1, se.fit = TRUE)
  show(paste(family, "effect, its error, B10, its error, log-likelihood, ratio"),
       c(coef(related)[2], sqrt(vcov(related)[2, 2]), b10$fit, b10$se.fit, logLik(related), ratio(none, related)))
}

cat("CovariateReferenceTest.theTestsAcrossLevelsAgreeWithSurvreg\n")
fluid <- life("insulating-fluid.csv")
related <- fit(Surv(time, failed) ~ log(kilovolts), fluid)
free <- fit(Surv(time, failed) ~ factor(kilovolts), fluid)
# The level of 26 kV has three failures, too few for a shape of its own, so it keeps that of 34 kV.
separate <- fit(Surv(time, failed) ~ factor(kilovolts) + strata(ifelse(kilovolts == 26, 34, kilovolts)), fluid)
show("form, equal shapes", c(ratio(related, free), ratio(free, separate)))

cat("CovariateReferenceTest.aNumberAndACategoryAgreeWithSurvreg\n")
glass <- life("glass-capacitors.csv")
both <- fit(Surv(time, failed) ~ I(celsius - 170) + factor(volts), glass)
show("effects", coef(both)[-1])
show("errors", sqrt(diag(vcov(both)))[2:5])
show("all levels", ratio(fit(Surv(time, failed) ~ celsius, glass), both))

cat("CovariateReferenceTest.aLevelWithoutFailuresGetsALowerLimit\n")
motors$cool <- as.numeric(motors$celsius == 150)
highest <- logLik(fit(Surv(time, failed) ~ factor(celsius), subset(motors, celsius > 150)))
shortfall <- function(effect) {
  highest - logLik(fit(Surv(time, failed) ~ I(celsius == 190) + I(celsius == 220) + offset(effect * cool), motors))
}
show("limit of 150 against 170", uniroot(function(e) shortfall(e) - qchisq(0.95, 1) / 2, c(0, 3), tol = 1e-10)$root)

cat("CovariateReferenceTest.fixedValuesAgreeWithSurvreg\n")
shape <- fit(Surv(time, failed) ~ x, motors, scale = 1 / 2)
show("shape 2: scale, effect, log-likelihood", c(exp(coef(shape)[1]), coef(shape)[2], logLik(shape)))
energy <- fit(Surv(time, failed) ~ offset(0.7 * x), motors)
show("0.7 eV: scale, shape, log-likelihood", c(exp(coef(energy)), 1 / energy$scale, logLik(energy)))
