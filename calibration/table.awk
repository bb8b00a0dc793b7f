# Turns study.csv files with the same factors into a Markdown table, with a row for each scenario (by=scenario) or for
# each of its quantities (by=quantity), and columns for each method.
BEGIN { FS = "," }

{ sub(/\r$/, "") }

FNR == 1 {
  for (i = 1; i <= NF; i++) column[$i] = i
  heading = factors() (by == "quantity" ? " quantity | truth |" : " failures |")
  next
}

(cell("parameter") == "(all)") == (by == "scenario") {
  row = factors()
  if (by == "quantity") row = row " " name() " | " figure("truth", 4) " |"
  else row = row sprintf(" %.0f |", cell("mean_failures"))
  method = cell("method")
  if (!(row in known)) { known[row]; rows[++rowCount] = row }
  if (!(method in known)) { known[method]; methods[++methodCount] = method }
  coverages[row, method] = coverage()
  # All maximum-likelihood intervals share one estimate.
  estimator = method == "bayes" ? "Bayes" : "ML"
  if (!(estimator in known)) { known[estimator]; estimators[++estimatorCount] = estimator }
  errors[row, estimator] = by == "quantity" ? errorOfQuantity() : errorOfScenario()
}

END {
  for (e = 1; e <= estimatorCount; e++) {
    heading = heading " " estimators[e] (by == "quantity" ? " bias | median bias | RMSE |" : " MAE | failed |")
  }
  for (m = 1; m <= methodCount; m++) heading = heading " " methods[m] " |"
  print "|" heading
  gsub(/[^|]+/, "---", heading)
  print "|" heading
  for (r = 1; r <= rowCount; r++) {
    line = "|" rows[r]
    for (e = 1; e <= estimatorCount; e++) {
      line = line ((rows[r], estimators[e]) in errors ? errors[rows[r], estimators[e]] : " | |")
    }
    for (m = 1; m <= methodCount; m++) line = line " " coverages[rows[r], methods[m]] " |"
    print line
  }
}

function cell(title) { return $column[title] }

function figure(title, digits) { return cell(title) == "" ? "-" : sprintf("%." digits "g", cell(title)) }

function name() { return cell("component") == "" ? cell("parameter") : cell("component") "." cell("parameter") }

function factors(    i, text) {
  for (i = 2; i < column["method"]; i++) text = text " " (FNR == 1 ? $i : $i + 0) " |"
  return text
}

function coverage(    text) {
  text = sprintf("%.1f ± %.1f", 100 * cell("coverage"), 100 * cell("coverage_mc_error"))
  return cell("no_limits_share") < 0.005 ? text : sprintf("%s (%.1f)", text, 100 * cell("coverage_of_limits"))
}

function errorOfScenario() {
  return sprintf(" %.2f ± %.2f | %.0f |", 100 * cell("reliability_mae"), 100 * cell("reliability_mae_mc_error"),
    100 * cell("failed_share"))
}

function errorOfQuantity() {
  return " " figure("bias", 3) " ± " figure("bias_mc_error", 2) " | " figure("median_bias", 2) " | " figure("rmse", 3) " |"
}
