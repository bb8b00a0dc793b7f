package org.unmask.knime;

import java.util.List;
import org.unmask.knime.base.AnalysisNodeFactory;
import org.unmask.knime.base.Port;

/** Claims Forecast. */
public final class ClaimsForecastNodeFactory extends AnalysisNodeFactory {
    private static final NodeDefinition.Help HELP = new NodeDefinition.Help(
            "Claims Forecast",
            "claims.png",
            "Forecasts warranty claims, their cost and the reserve, and raises an alarm for bad lots.",
            """
            <p>Connect the units and the claims, as a database or file reader gives them, and enter the as-of date
            and the length of the warranty. The node forecasts all claims by part and calendar month, with spares,
            cost and the reserve.</p>
            <p>Without further settings it allows for late reports, time in stock, both limits of the warranty, bad
            lots and lasting changes, seasons, weak units, repeat claims and unlike units. The view says which of
            these it found. It does best if the units have their date of production, and the claims their date of
            report and their cost.</p>
            <p>Each month of production is tested, for each part. A sound fleet gets a false alarm in at most one run
            in twenty. The flow variables <tt>unmask_alarm_count</tt> and <tt>unmask_alarms</tt> hold the alarms.</p>
            <p>The node also forecasts from earlier dates of the same data, and warns if that record is poor. It
            cannot foresee a kind of failure that has not appeared yet.</p>
            """,
            "The forecast, the lots by age with their alarms, the costliest parts, and the back-test.",
            "warranty, claims, forecast, reserve, accrual, IBNR, early warning, lot, Nevada chart, spares");

    @Override
    protected NodeDefinition definition() {
        Port claims = Port.table("Claims", """
                One row for each claim, with the unit's id and the date, and if possible the part, the date of the
                report and the cost. Leave it unconnected for a Nevada chart.""");
        List<Port> inputs = List.of(Port.table("Units", """
                        One row for each unit or lot, with its id and its dates of production and entering service.
                        Or a Nevada chart."""), claims.orNone());
        List<Port> outputs = List.of(
                Port.table("Forecast", "The claims of each month to come, in all and for each part."),
                Port.table("Cumulative", "The claims up to the end of each month, with spares and cost."),
                Port.table("Reserve", "The claims that are not yet reported, and those to come until cover ends."),
                Port.table("Lots", "Each month of production against the usual lot, with its alarm."),
                Port.table("Back test", "Forecasts from earlier dates, beside the claims that followed."),
                Port.table("Rejected", "The claims that were not used, each with its reason."),
                Port.table("Rejected units", "The units that were not used, each with its reason."),
                Port.CHART);
        return new NodeDefinition(HELP, NodeType.Predictor, ClaimsForecastParameters.class, inputs, outputs);
    }
}
