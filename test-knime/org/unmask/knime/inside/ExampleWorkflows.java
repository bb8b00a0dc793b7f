package org.unmask.knime.inside;

import java.nio.file.Path;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.knime.core.node.workflow.FlowVariable;
import org.unmask.testing.SimulatedDatabase;
import org.unmask.testing.WarrantyExport;

/** Builds the example workflows and exports them to examples/workflows. Its argument is a folder to work in. */
public final class ExampleWorkflows implements IApplication {
    private Path folder;

    @Override
    public Object start(IApplicationContext context) throws Exception {
        folder = Path.of(((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))[0]);
        fit("srp-fit", Tool.SRP, "valve-seats.csv", "--sockets 16", """
                How long does a valve seat last? The records of 41 diesel engines (Nelson and Doganaksoy 1989) say
                when one was replaced, in days, but not which. 16 seats an engine are assumed.""");
        fit("masked-series-fit", Tool.MASKED, "guo-2013.csv", "", """
                How long does each of three components last? Some of these 30 simulated failures (Lin, Usher and Guess
                1993) are only narrowed down to two or three suspects.""");
        fit("equivalent-failure-em", Tool.EQUIVALENT, "tan-2007.csv", "", """
                What is each component's failure rate? These 50 simulated systems (Tan 2007) hold them in series or in
                parallel.""");
        fit("bathtub-em", Tool.BATHTUB, "sim-bathtub.csv", "", """
                When do early failures end, and when does wear-out begin? In this simulated fleet, truly at the
                ages 20 and 80.""");
        fit("model-selector", Tool.SELECT, "valve-seats.csv", "--kind srp --sockets 16", """
                Which distribution suits the valve seats of 41 diesel engines (Nelson and Doganaksoy 1989)?""");
        simulator();
        nightly();
        nightlyClaims();
        return EXIT_OK;
    }

    private void fit(String name, Tool tool, String file, String options, String question) throws Exception {
        var canvas = new Canvas(folder.resolve(name), question + """
                \sExecute all nodes, and open the view of the middle one. Its confidence level follows the
                workflow variable "confidence".""");
        Workflow workflow = canvas.workflow();
        workflow.variable(new FlowVariable("confidence", 0.95));
        WorkflowNode table = canvas.place(workflow.read(InWorkflow.example(file)), 0, 0, file);
        WorkflowNode node = canvas.place(workflow.add(tool).options(options).fedBy(table), 1, 0, "");
        node.change(settings -> settings.bind(settings.pathsOf("--confidence").get(0), "confidence"));
        canvas.write(node, "Parameters", 2, 0);
        canvas.write(node, tool == Tool.SELECT ? "Ranking" : "Summary", 2, 1);
        canvas.export();
    }

    private void simulator() throws Exception {
        var canvas = new Canvas(folder.resolve("simulator"), """
                Can a fit find a known model again, and how many systems does it take? The upper branch simulates
                one data set, whose seed follows the workflow variable "seed", and fits it. The lower node is a
                study.""");
        Workflow workflow = canvas.workflow();
        workflow.variable(new FlowVariable("seed", 1));
        String design = "--masking 0.3 --censor-quantile 0.8";
        WorkflowNode data = canvas.place(workflow.add(Tool.SIMULATE), 0, 0, "500 systems");
        data.options(design + " --systems 500").change(settings -> settings.bind("seed", "seed"));
        canvas.place(workflow.add(Tool.MASKED).fedBy(data), 1, 0, "");
        canvas.write(data, "Data", 1, 1);
        WorkflowNode study = canvas.place(workflow.add(Tool.SIMULATE), 0, 2, "How much data?");
        study.options(design + " --study --vary systems=50,200,800 --data-sets 50 --quantities shape,b10");
        canvas.export();
    }

    private void nightly() throws Exception {
        var canvas = new Canvas(folder.resolve("nightly-warranty"), """
                From simulated units and claims to next year's failures, spares and cost. Put your own database
                readers in place of the two CSV Readers. A scheduled run sets the workflow variable "as_of", the
                last day for which the claims are complete.""");
        Workflow workflow = canvas.workflow();
        workflow.variable(new FlowVariable("as_of", WarrantyExport.AS_OF.toString()));
        new WarrantyExport(2000, 1).write(folder);
        WorkflowNode units = canvas.place(workflow.read(folder.resolve("units.csv")), 0, 0, "Units");
        WorkflowNode claims = canvas.place(workflow.read(folder.resolve("claims.csv")), 0, 1, "Claims");
        WorkflowNode warranty = canvas.place(workflow.add(Tool.WARRANTY).fedBy(units, claims), 1, 1, "Ages in days");
        warranty.options("--warranty-days 730").change(settings -> settings.bind("asOf", "as_of"));
        WorkflowNode selector = canvas.place(workflow.add(Tool.SELECT).connect(0, warranty, "Life"), 2, 0, "");
        selector.options("--kind masked --distributions weibull,lognormal,exponential --replicates 0");
        WorkflowNode forecast = canvas.place(workflow.add(Tool.FORECAST), 3, 1, "12 periods of 30 days");
        forecast.options("--age-limit 730 --failure-cost 250")
                .connect(0, selector, "Model")
                .connect(1, warranty, "Life");
        canvas.write(warranty, "Rejected", 2, 2);
        canvas.write(selector, "Ranking", 3, 0);
        canvas.write(forecast, "Forecast", 4, 1);
        canvas.write(forecast, "Cumulative", 4, 2);
        canvas.export();
    }

    private void nightlyClaims() throws Exception {
        var canvas = new Canvas(folder.resolve("nightly-claims"), """
                From simulated units and claims to next year's claims, their cost, the reserve and the alarms for bad
                lots. Put your own database readers in place of the two CSV Readers. A scheduled run sets the workflow
                variable "as_of", the day of the export.""");
        Workflow workflow = canvas.workflow();
        SimulatedDatabase database = SimulatedDatabase.ordinary(150);
        workflow.variable(new FlowVariable("as_of", database.asOf.toString()));
        database.draw(1).write(folder);
        WorkflowNode units = canvas.place(workflow.read(folder.resolve("units.csv")), 0, 1, "Units");
        WorkflowNode claims = canvas.place(workflow.read(folder.resolve("claims.csv")), 0, 2, "Claims");
        WorkflowNode node = canvas.place(workflow.add(Tool.CLAIMS).fedBy(units, claims), 1, 1, "The next 12 months");
        node.options("--warranty-days 1096").change(settings -> settings.bind("asOf", "as_of"));
        canvas.write(node, "Forecast", 2, 0);
        canvas.write(node, "Cumulative", 2, 1);
        canvas.write(node, "Reserve", 2, 2);
        canvas.write(node, "Lots", 2, 3);
        canvas.export();
    }

    @Override
    public void stop() {}
}
