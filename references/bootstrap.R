# Percentile and BCa limits for three masked Weibull components of one shape, by the boot package.
library(boot)

rows <- read.csv("examples/guo-2013.csv")
suspected <- sapply(c("1", "2", "3"), grepl, rows$candidates)
n <- nrow(rows)

# With one shape the system's life is Weibull and its cause does not depend on its age, so each is fitted alone.
# Every row is a failure.
fit <- function(chosen) {
  age <- rows$time[chosen]
  score <- function(shape) 1 / shape + mean(log(age)) - weighted.mean(log(age), age^shape)
  shape <- uniroot(score, c(0.1, 10), tol = 1e-14)$root
  system_scale <- mean(age^shape)^(1 / shape)

  # EM shares each failure among its candidates in proportion to their probabilities.
  probability <- rep(1 / 3, 3)
  for (step in 1:10000) {
    previous <- probability
    probability <- previous * colMeans(suspected[chosen, ] / drop(suspected[chosen, ] %*% previous))
    if (max(abs(probability - previous)) < 1e-14) break
  }
  stopifnot(step < 10000)

  c("shape" = shape,
    "scale of 3" = system_scale * probability[[3]]^(-1 / shape),
    "cause_probability of 3" = probability[[3]],
    "b10 of the system" = qweibull(0.1, shape, system_scale))
}

resamples <- read.table(text = system2("java", c("references/Resamples.java", 1, n, 999), stdout = TRUE))
estimate <- fit(1:n)
replicates <- t(apply(resamples, 1, fit))
jackknife <- t(sapply(1:n, function(left_out) fit(-left_out)))

report <- function(type, quantity) {
  influence <- (n - 1) * (mean(jackknife[, quantity]) - jackknife[, quantity])
  interval <- boot.ci(list(R = nrow(replicates)), type = type,
                      t0 = estimate[[quantity]], t = replicates[, quantity], L = influence)
  limits <- interval[[if (type == "bca") "bca" else "percent"]][4:5]
  cat(toString(c(type, quantity, sprintf("%.10g", c(sd(replicates[, quantity]), limits)))), "\n", sep = "")
}

cat("MaskedReferenceTest.bootstrapLimitsAgreeWithBootOnTheSameReplicates\n")
cat("interval, quantity, standard error, lower, upper\n")
for (quantity in c("shape", "scale of 3")) report("perc", quantity)
for (quantity in names(estimate)) report("bca", quantity)
