# Fits a Weibull to a life table, with the benchmark's five covariates if it has them. Prints the CPU seconds of the fit
# alone, and the shape.
library(survival)
lives <- read.csv(commandArgs(TRUE)[1], colClasses = c(time = "numeric", status = "character", candidates = "NULL"),
                  stringsAsFactors = TRUE)
model <- Surv(time, status == "failed") ~ 1
if ("load" %in% names(lives)) {
  model <- update(model, . ~ log(load) + I(11604.518 / (celsius + 273.15)) + duty + humidity + plant)
}
spent <- system.time(fit <- survreg(model, lives))
cat(sprintf("%.3f %.10f\n", spent[["user.self"]] + spent[["sys.self"]], 1 / fit$scale))
