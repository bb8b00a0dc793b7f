package org.unmask.kind.fit;

import java.util.List;
import org.unmask.table.TableSpec;

/** The tables of a Bayesian fit. They are empty after a fit by maximum likelihood. */
public final class BayesTables {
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

    public static final List<TableSpec> ALL = List.of(DRAWS, DIAGNOSTICS, CPO, RISKS);

    private BayesTables() {}
}
