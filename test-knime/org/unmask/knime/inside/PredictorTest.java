package org.unmask.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.node.BufferedDataTable;

/** Reliability Predictor, and what passes from node to node through the tables and the model alone. */
class PredictorTest extends InWorkflow {
    @Test
    void givesTheCommandsTable() throws Exception {
        Path units = csv("units.csv", "serial,age,owner / A,50,north / B,,south / C,250.5,north");
        WorkflowNode node = workflow.add(Tool.PREDICT)
                .options("--horizon 300 --confidence 0.8")
                .connect(0, sample(Tool.MASKED), "Model")
                .connect(1, workflow.read(units), "File Table");
        workflow.execute();
        Path model =
                run("masked " + example("guo-2013.csv") + " --interval wald").resolve("model.json");
        assertSameAs(node, "predict --model " + model + " --units " + units + " --horizon 300 --confidence 0.8");
        assertThat(node.message().getMessage()).contains("no prediction for 1 row");
    }

    @Test
    void keepsRowIdsAndColumnsOfAnyType() throws Exception {
        List<DataCell> parts = List.of(new StringCell("pump"), new StringCell("seal"));
        List<List<DataCell>> rows = IntStream.range(0, 4)
                .mapToObj(i -> List.of(
                        new IntCell(100 * i),
                        LocalDateCellFactory.create(LocalDate.of(2025, 1, 1 + i)),
                        CollectionCellFactory.createListCell(parts),
                        new StringCell("mine")))
                .toList();
        WorkflowNode source =
                workflow.add(TableSource.of("age,sold,fitted with,lower", rows).withRowIds(i -> "unit " + i));
        WorkflowNode node = workflow.add(Tool.PREDICT).connect(0, sample(Tool.MASKED), "Model");
        workflow.manager().addConnection(source.id(), 1, node.id(), 2);
        workflow.execute();
        var input = (BufferedDataTable) source.outputs().get(0).getPortObject();
        var output = (BufferedDataTable) node.output("Predictions").getPortObject();
        List<DataRow> kept = new ArrayList<>();
        output.forEach(kept::add);
        assertThat(kept).map(row -> row.getKey().getString()).containsExactly("unit 0", "unit 1", "unit 2", "unit 3");
        assertThat(kept).map(row -> row.stream().limit(4).toList()).isEqualTo(rows);
        assertThat(output.getSpec().stream().limit(4)).containsExactlyElementsOf(input.getSpec());
        assertThat(output.getSpec().getColumnNames()).contains("probability", "lower (#1)");
    }

    @Test
    void aModelRemembersHowItsTableWasRead() throws Exception {
        WorkflowNode table = workflow.read(Path.of("test/org/unmask/task/warranty/inputs/own-words.csv"));
        WorkflowNode fit = workflow.add(Tool.MASKED)
                .options("--time-column Laufzeit --status-column Ergebnis --status-words kaputt=failed,heil=survived")
                .fedBy(table);
        WorkflowNode forecast =
                workflow.add(Tool.FORECAST).connect(0, fit, "Model").connect(1, table, "File Table");
        workflow.execute();
        List<List<String>> rows = forecast.tables().get("cumulative");
        assertThat(rows.get(rows.size() - 1).get(rows.get(0).indexOf("expected")))
                .startsWith("3.54");
    }

    @Test
    void theWarningsOfWarrantyDataReachTheFitAndTheForecast() throws Exception {
        Path inputs = Path.of("test/org/unmask/task/warranty/inputs");
        WorkflowNode prepared = workflow.add(Tool.WARRANTY)
                .options("--as-of 2024-12-31")
                .fedBy(
                        workflow.read(inputs.resolve("blank-units.csv")),
                        workflow.read(inputs.resolve("slow-claims.csv")));
        WorkflowNode fit = workflow.add(Tool.MASKED).connect(0, prepared, "Life");
        WorkflowNode forecast =
                workflow.add(Tool.FORECAST).connect(0, fit, "Model").connect(1, prepared, "Life");
        workflow.execute();
        for (WorkflowNode node : List.of(prepared, fit, forecast)) {
            assertThat(node.variable("unmask_warnings").getStringValue())
                    .containsOnlyOnce("no date of entering service");
        }
    }
}
