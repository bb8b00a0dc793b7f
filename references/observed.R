# Estimates that assume no model, by the survival package, for ObservedTableTest.
library(survival)

show <- function(name, fit, at) {
  s <- summary(fit, times = at)
  cat(name, "\n")
  print(if (is.null(s$pstate)) cbind(s$time, s$surv, s$lower, s$upper) else cbind(s$time, s$pstate, s$lower, s$upper),
        digits = 8)
}

lives <- data.frame(
  entry = c(0, 0, 0, 0, 0, 2, 3, 0, 5, 0, 0, 4),
  time = c(2, 3, 3, 3, 5, 6, 6, 7, 8, 9, 11, 12),
  cause = factor(c("a", "a", "b", "", "b", "a|b", "a", "", "b", "a", "", ""), c("", "a", "b", "a|b")))
show("Kaplan-Meier with late entry: time, estimate, lower, upper",
     survfit(Surv(entry, time, cause != "") ~ 1, lives, conf.type = "log-log"), c(2, 3, 6, 9))
show("Aalen-Johansen without the entries: time, then estimates, lower and upper limits of working, a, b and a|b",
     survfit(Surv(time, cause) ~ 1, lives, conf.type = "log-log"), c(3, 6, 9))

rows <- subset(read.csv("examples/sim-masked-inspected.csv"), entry == 0)
from <- with(rows, ifelse(status == "failed-before", ifelse(last_ok > 0, last_ok, NA), time))
to <- with(rows, ifelse(status == "survived", NA, time))
turnbull <- survfit(Surv(from, to, type = "interval2") ~ 1)
exact <- sort(rows$time[rows$status == "failed"])
show("Turnbull", turnbull, exact[round(length(exact) * c(0.2, 0.5, 0.9))])

# survfit cannot take two failures of one system at one age, which these data have.
seats <- read.csv("examples/valve-seats.csv")
ages <- sort(unique(seats$time[seats$event == "failure"]))
ends <- tapply(seats$time, seats$system, max)
counts <- with(subset(seats, event == "failure"), table(factor(system, names(ends)), factor(time, ages)))
watched <- outer(ends, ages, ">=")
rise <- colSums(counts) / colSums(watched)
residuals <- t(apply(sweep(counts - sweep(watched, 2, rise, "*"), 2, colSums(watched), "/"), 1, cumsum))
factor <- exp(qnorm(0.975) * sqrt(colSums(residuals^2)) / cumsum(rise))
cat("Mean cumulative function of the valve seats, by the formula of Lawless and Nadeau\n")
print(cbind(ages, cumsum(rise), cumsum(rise) / factor, cumsum(rise) * factor)[ages %in% c(61, 377, 653), ], digits = 8)

spells <- data.frame(
  id = c(1, 1, 1, 1, 2, 2, 2, 3, 4, 4),
  from = c(0, 2, 6, 7, 1, 2, 5, 0, 2, 7),
  to = c(2, 4, 7, 10, 2, 5, 9, 6, 7, 8),
  failed = c(1, 0, 1, 0, 1, 1, 1, 0, 1, 1))
fit <- survfit(Surv(from, to, failed) ~ 1, spells, id = id, robust = TRUE, ctype = 1)
factor <- exp(qnorm(0.975) * fit$std.chaz / fit$cumhaz)
cat("Mean cumulative function with windows\n")
print(cbind(fit$time, fit$cumhaz, fit$cumhaz / factor, fit$cumhaz * factor)[fit$n.event > 0, ], digits = 8)
