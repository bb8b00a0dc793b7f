# Fits a Weibull to a life table. Prints the CPU seconds of the fit alone, and the shape.
library(survival)
lives <- read.csv(commandArgs(TRUE)[1], colClasses = c(time = "numeric", status = "character", candidates = "NULL"))
spent <- system.time(fit <- survreg(Surv(time, status == "failed") ~ 1, lives))
cat(sprintf("%.3f %.10f\n", spent[["user.self"]] + spent[["sys.self"]], 1 / fit$scale))
