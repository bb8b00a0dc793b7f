package org.unmask.task.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.message.Text;
import org.unmask.result.Outcome;
import org.unmask.result.Provenance;
import org.unmask.result.Section;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Group;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.task.Analysis;
import org.unmask.task.Result;
import org.unmask.task.claims.fleet.ChartDatabases;
import org.unmask.task.claims.fleet.Database;
import org.unmask.task.claims.fleet.DatabaseReader;
import org.unmask.task.claims.outlook.Outlook;
import org.unmask.task.warranty.NevadaReader;
import org.unmask.task.warranty.NevadaRecords;
import org.unmask.task.warranty.WarrantyReader;
import org.unmask.task.warranty.WarrantyRecords;
import org.unmask.task.warranty.WarrantySettings;
import org.unmask.task.warranty.WarrantyTables;

/** Claims Forecast: from units and claims, or from a Nevada chart, to each group's forecast. */
public final class ClaimsAnalysis implements Analysis {
    public static final List<Setting<?>> SETTINGS = Setting.join(ClaimsSettings.ALL, WarrantyReader.SETTINGS);
    public static final List<Setting<?>> CHART_SETTINGS = Setting.join(ClaimsSettings.ALL, NevadaReader.SETTINGS);

    private static final String TITLE = "Claims Forecast";

    private final Settings settings;
    private final Outlook.Request request;

    public ClaimsAnalysis(Settings settings) {
        this.settings = settings;
        request = ClaimsSettings.request(settings);
    }

    @Override
    public List<TableSpec> outputs() {
        return Stream.concat(
                        ClaimsTables.OF_GROUPS.stream(),
                        Stream.of(WarrantyTables.REJECTED, WarrantyTables.REJECTED_UNITS))
                .toList();
    }

    public WarrantyReader reader() {
        return new WarrantyReader(WarrantyReader.Purpose.CLAIMS, settings);
    }

    public NevadaReader chartReader() {
        return new NevadaReader(settings);
    }

    /** The result's tables of rejected rows read the input again, so it must outlive them. */
    public Result run(Table units, Table claims, Execution execution) {
        WarrantyRecords records = reader().read(units, claims, execution.stage(0, 0.5));
        var databases = new DatabaseReader(records);
        Section reading = reading(records.findings(), records.warnings(), records.notes())
                .followedBy(reading(List.of(), databases.warnings(), databases.notes()));
        return forecast(
                databases.groups(settings.get(WarrantySettings.USAGE_PER_YEAR)),
                reading,
                List.of(records.rejectedClaims(), records.rejectedUnits()),
                records.provenance(),
                execution.stage(0.5, 1));
    }

    public Result run(Table nevadaChart, Execution execution) {
        NevadaRecords chart = chartReader().read(nevadaChart, execution.stage(0, 0.1));
        List<String> notes = new ArrayList<>(chart.notes());
        notes.add("Units enter service at " + chart.startOfService() + ".");
        List<String> findings = chart.rejectedReturns() == 0
                ? List.of()
                : List.of("The table \"rejected\" lists " + Text.count(chart.rejectedReturns(), "return")
                        + " that could not be used.");
        return forecast(
                ChartDatabases.of(chart, settings.get(WarrantySettings.USAGE_PER_YEAR)),
                reading(findings, chart.warnings(), notes),
                List.of(chart.rejectedClaims(), new OutputTable(WarrantyTables.REJECTED_UNITS, Rows.NONE)),
                chart.provenance(),
                execution.stage(0.1, 1));
    }

    private static Section reading(List<String> findings, List<String> warnings, List<String> notes) {
        return new Section("", findings, warnings, notes, List.of(), List.of());
    }

    private Result forecast(
            List<Group<Database>> groups,
            Section reading,
            List<OutputTable> rejected,
            Provenance provenance,
            Execution execution) {
        List<Outcome<TestedOutlook>> outcomes = Outcome.ofEach(
                groups,
                "forecast",
                (group, part) -> {
                    var outlook = new Outlook(group.data(), request, groups.size(), part.stage(0, 0.5));
                    return new TestedOutlook(outlook, outlook.backTest(part.stage(0.5, 1)));
                },
                execution);
        List<OutputTable> tables = new ArrayList<>(Outcome.tables(
                ClaimsTables.OF_GROUPS,
                outcomes,
                (outcome, table) -> outcome.value()
                        .map(outlook -> ClaimsTables.rows(outlook, table))
                        .orElse(Rows.NONE)
                        .behind(outcome.group())));
        tables.addAll(rejected);
        List<Section> sections = new ArrayList<>();
        outcomes.forEach(outcome -> sections.add(outcome.section("forecast", ClaimsFindings::section)));
        if (sections.size() == 1) {
            sections.set(0, sections.get(0).followedBy(reading));
        } else {
            sections.add(0, reading);
        }
        return new Result(TITLE, tables, List.of(), sections, provenance);
    }
}
