# R-hat, effective sample sizes and the Monte Carlo error of the mean, by the posterior package.

# Four skewed autoregressive chains, one a column, the last of them shifted, from Park and Miller's generator.
chains <- function(memory, shift) {
  draws <- matrix(0, nrow = 500, ncol = 4)
  state <- 1
  for (chain in 1:4) {
    x <- 0
    for (i in 1:500) {
      state <- (state * 16807) %% 2147483647
      x <- memory * x + state / 2147483647 - 0.5
      draws[i, chain] <- exp(x + if (chain == 4) shift else 0)
    }
  }
  draws
}

cat("ChainDiagnosticsTest.agreesWithR\n")
cat("memory, shift, rhat, ess_bulk, ess_tail, mcse_mean\n")
for (case in list(c(0, 0), c(0.9, 0), c(0.5, 0.3), c(-0.4, 0))) {
  draws <- chains(memory = case[1], shift = case[2])
  values <- c(posterior::rhat(draws), posterior::ess_bulk(draws), posterior::ess_tail(draws),
              posterior::mcse_mean(draws))
  cat(toString(sprintf("%.8g", c(case, values))), "\n", sep = "")
}
