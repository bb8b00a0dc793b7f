package org.unmask.kind.fit;

import java.util.List;
import org.unmask.table.TableSpec;

/** The tables that every fit gives. Their names and columns are a contract with saved workflows. */
public final class FitTables {
    /** The component of rows about the whole system. */
    public static final String SYSTEM = "(system)";

    /** The component of rows in a model that has no components. */
    public static final String NO_COMPONENT = "";

    public static final TableSpec PARAMETERS = TableSpec.grouped("parameters")
            .text("component", "parameter")
            .number("estimate", "std_error", "lower", "upper");

    public static final TableSpec RELIABILITY = TableSpec.grouped("reliability")
            .text("component")
            .number("time", "reliability", "lower", "upper", "hazard");

    public static final TableSpec SUMMARY = TableSpec.grouped("summary")
            .text("model", "method")
            .integer("systems", "failures", "parameters")
            .number("log_likelihood", "mc_error", "aic", "aicc", "bic", "hqic", "caic", "lpml")
            .bool("converged")
            .integer("iterations")
            .text("notes");

    /** Where the input names no systems, {@code system} is the number of the input row. */
    public static final TableSpec ATTRIBUTION = TableSpec.grouped("attribution")
            .text("system")
            .number("time")
            .integer("count")
            .text("explanation")
            .number("probability");

    public static final List<TableSpec> COMMON = List.of(PARAMETERS, RELIABILITY, SUMMARY, ATTRIBUTION);

    /** One row for each kept draw of each parameter. */
    public static final TableSpec DRAWS = TableSpec.grouped("draws")
            .integer("chain", "draw")
            .text("component", "parameter")
            .number("value");

    /** Each parameter's prior, and how well it was sampled; {@code mc_error} is that of its posterior mean. */
    public static final TableSpec DIAGNOSTICS = TableSpec.grouped("diagnostics")
            .text("component", "parameter", "prior")
            .number("r_hat", "ess_bulk", "ess_tail", "mc_error");

    /** How well the other systems predict each one. LPML is the sum of {@code count} times {@code log_cpo}. */
    public static final TableSpec CPO =
            TableSpec.grouped("cpo").text("system").integer("count").number("cpo", "log_cpo");

    /** Posterior means with their risks, which are the posterior variances. A reliability's row has a time. */
    public static final TableSpec RISKS = TableSpec.grouped("risks")
            .text("component", "parameter")
            .number("time", "estimate", "risk")
            .bool("exact");

    /** The tables of a Bayesian fit. They are empty after a fit by maximum likelihood. */
    public static final List<TableSpec> BAYES = List.of(DRAWS, DIAGNOSTICS, CPO, RISKS);

    /**
     * What the records show without any model: the systems' reliability or mean cumulative function, and the
     * cumulative incidence of each component whose causes are known.
     */
    public static final TableSpec OBSERVED =
            TableSpec.grouped("observed").text("component").number("time", "estimate", "lower", "upper");

    private FitTables() {}
}
