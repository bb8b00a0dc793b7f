# The cumulative hazard, log hazard and mean of each lifetime family, from R's distribution functions.

# Each family gives its log reliability and log density at age t, and its mean.
families <- list(
  EXPONENTIAL = function(t, rate) c(
    pexp(t, rate, lower.tail = FALSE, log.p = TRUE),
    dexp(t, rate, log = TRUE),
    1 / rate),
  WEIBULL = function(t, shape, scale) c(
    pweibull(t, shape, scale, lower.tail = FALSE, log.p = TRUE),
    dweibull(t, shape, scale, log = TRUE),
    scale * gamma(1 + 1 / shape)),
  GAMMA = function(t, shape, scale) c(
    pgamma(t, shape, scale = scale, lower.tail = FALSE, log.p = TRUE),
    dgamma(t, shape, scale = scale, log = TRUE),
    shape * scale),
  LOGNORMAL = function(t, mu, sigma) c(
    plnorm(t, mu, sigma, lower.tail = FALSE, log.p = TRUE),
    dlnorm(t, mu, sigma, log = TRUE),
    exp(mu + sigma^2 / 2)),
  LOGLOGISTIC = function(t, shape, scale) c(
    plogis(log(t), log(scale), 1 / shape, lower.tail = FALSE, log.p = TRUE),
    dlogis(log(t), log(scale), 1 / shape, log = TRUE) - log(t),
    scale * (pi / shape) / sin(pi / shape)),
  LFR = function(t, alpha, beta) {
    log_reliability <- function(age) -alpha * age - beta * age^2 / 2
    c(log_reliability(t),
      log(alpha + beta * t) + log_reliability(t),
      integrate(function(age) exp(log_reliability(age)), 0, Inf, rel.tol = 1e-13)$value)
  },
  WEIBULL3 = function(t, shape, scale, threshold) families$WEIBULL(t - threshold, shape, scale) + c(0, 0, threshold),
  LOGNORMAL3 = function(t, mu, sigma, threshold) families$LOGNORMAL(t - threshold, mu, sigma) + c(0, 0, threshold),
  GENGAMMA = function(t, mu, sigma, q) {
    a <- 1 / q^2
    x <- a * exp(q * (log(t) - mu) / sigma)
    c(pgamma(x, a, lower.tail = q < 0, log.p = TRUE),
      dgamma(x, a, log = TRUE) + log(x * abs(q) / (sigma * t)),
      exp(mu + lgamma(a + sigma / q) - lgamma(a) - sigma / q * log(a)))
  },
  `WEIBULL-DEFECTIVE` = function(t, share, shape, scale) c(
    log1p(-share * pweibull(t, shape, scale)),
    log(share) + dweibull(t, shape, scale, log = TRUE),
    Inf),
  `WEIBULL-MIXTURE` = function(t, share, shape1, scale1, shape2, scale2) {
    mixed <- function(f) share * f(shape1, scale1) + (1 - share) * f(shape2, scale2)
    c(log1p(-mixed(function(shape, scale) pweibull(t, shape, scale))),
      log(mixed(function(shape, scale) dweibull(t, shape, scale))),
      mixed(function(shape, scale) scale * gamma(1 + 1 / shape)))
  })

lives <- list(
  EXPONENTIAL = 2.5, WEIBULL = c(0.5, 2), WEIBULL = c(3.9, 7.7), GAMMA = c(0.3, 2), GAMMA = c(5.9, 0.02),
  GAMMA = c(40, 0.7), LOGNORMAL = c(2.2, 0.54), LOGNORMAL = c(-9, 0.3), LOGLOGISTIC = c(4, 3), LFR = c(2, 1.5),
  WEIBULL3 = c(1.3, 9, 5e-7), LOGNORMAL3 = c(1, 0.6, 5e-7), GENGAMMA = c(1, 0.5, 0.3), GENGAMMA = c(1, 1.5, 4),
  GENGAMMA = c(-3, 1.2, -0.6), GENGAMMA = c(1, 0.9, 0.08), GENGAMMA = c(-2, 0.9, -0.05),
  `WEIBULL-DEFECTIVE` = c(0.007, 0.5, 28), `WEIBULL-MIXTURE` = c(0.26, 0.8, 7, 4.8, 33))

cat("FamilyTest.agreesWithR (test/org/unmask/life/reference.csv)\n")
cat("family,parameters,age,cumulative_hazard,log_hazard,mean\n")
for (age in c(1e-6, 0.7, 30)) {
  for (i in seq_along(lives)) {
    family <- names(lives)[i]
    value <- do.call(families[[family]], as.list(c(age, lives[[i]])))
    row <- sprintf("%s,%s,%.0e,%.17g,%.17g,%.17g\n",
                   family, paste(lives[[i]], collapse = " "), age, -value[1], value[2] - value[1], value[3])
    cat(sub("Inf", "Infinity", row))
  }
}
