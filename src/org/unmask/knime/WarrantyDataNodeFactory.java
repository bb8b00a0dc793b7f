package org.unmask.knime;

import java.util.List;
import org.unmask.knime.base.AnalysisNodeFactory;
import org.unmask.knime.base.Port;

/** Warranty Data. */
public final class WarrantyDataNodeFactory extends AnalysisNodeFactory {
    private static final NodeDefinition.Help HELP = new NodeDefinition.Help(
            "Warranty Data",
            "warranty.png",
            "Turns tables of units and claims, or a Nevada chart, into the tables that the fitting nodes read.",
            """
            <p>Connect the units that were sold and the claims against them, as a database or file reader gives
            them, and enter the as-of date. The node turns dates into ages and adds the units that never failed,
            without which every fit would be far too pessimistic. Each unit is observed until the earliest of the
            as-of date, the end of its warranty and its retirement.</p>
            <p>Give the <b>history</b> to SRP Fit or Bathtub EM, and the <b>life</b> table to Masked Series Fit.
            The life table holds each unit's first failure, with the parts that were replaced on that visit as its
            suspects.</p>
            <p>Every claim is either used or listed with its reason: its unit is unknown, it is dated before the
            unit entered service or after its observation ended, or it is a duplicate. Look at that list after the
            first run.</p>
            <p>It assumes that every failure during a unit's observation was claimed.</p>
            """,
            "How many units and claims were used, why the others were not, and what was assumed.",
            "reliability, claims, Nevada chart, field returns, censoring, in service, age, mileage");

    @Override
    protected NodeDefinition definition() {
        Port claims = Port.table("Claims", """
                One row for each claim, with the unit's id, the date and the part.
                Leave it unconnected for a Nevada chart.""");
        List<Port> inputs = List.of(
                Port.table("Units", "One row for each unit, with its id and its in-service date. Or a Nevada chart."),
                claims.orNone());
        List<Port> outputs = List.of(
                Port.table("History", """
                        Every failure of each unit, and the end of its observation. Empty for a
                        Nevada chart."""),
                Port.table("Life", """
                        Each unit's first failure with its suspects, or the age up to which it survived."""),
                Port.table("Rejected", "The claims that were not used, each with its reason."),
                Port.table("Rejected units", "The units that were not used, each with its reason."),
                Port.CHART);
        return new NodeDefinition(HELP, NodeType.Manipulator, WarrantyDataParameters.class, inputs, outputs);
    }
}
