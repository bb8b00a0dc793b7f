package org.unmask.knime.base;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.unmask.execution.Execution;
import org.unmask.message.EstimationException;
import org.unmask.message.InputException;
import org.unmask.report.Report;
import org.unmask.setting.CommonSettings;
import org.unmask.setting.Settings;
import org.unmask.task.Result;

/** Runs any analysis as a node: settings and inputs go in; tables, model, chart, report and warnings come out. */
public final class AnalysisNodeModel extends NodeModel {
    private static final String REPORT_FILE = "report.html";

    // Where the progress bar stands after the analysis and after the report; writing the tables takes the rest.
    private static final double ANALYSED = 0.85;
    private static final double DRAWN = 0.9;

    private final Class<? extends AnalysisParameters> parametersClass;
    private final OutputPorts outputs;
    private AnalysisParameters parameters;
    private volatile String report;

    AnalysisNodeModel(AnalysisNodeFactory.NodeDefinition node) {
        super(Port.types(node.inputs()), Port.types(node.outputs()));
        parametersClass = node.parameters();
        outputs = new OutputPorts(node.outputs());
        parameters = NodeParametersUtil.createSettings(parametersClass);
    }

    @Override
    protected PortObjectSpec[] configure(PortObjectSpec[] inputs) throws InvalidSettingsException {
        try {
            AnalysisParameters.Plan plan = parameters.plan(new AnalysisParameters.InputSpecs(inputs));
            Messages.warning(plan.guesses()).ifPresent(this::setWarning);
            // Later nodes can only be bound to variables that exist before this one has run.
            publish(List.of(), List.of());
            parameters.alarms(Optional.empty()).ifPresent(this::publishAlarms);
            return outputs.specs(inputs, plan.outputs(), runSettings().get(CommonSettings.REPORT));
        } catch (InputException fault) {
            throw Messages.error(fault).toInvalidSettingsException();
        }
    }

    @Override
    protected PortObject[] execute(PortObject[] inputs, ExecutionContext context)
            throws CanceledExecutionException, KNIMEException {
        Settings run = runSettings();
        var execution = Execution.of(CommonSettings.threads(run), context::setProgress, () -> isCancelled(context));
        try {
            var data = new AnalysisParameters.Inputs(inputs);
            Result result = parameters.run(data, execution.stage(0, ANALYSED)).worded(Messages::worded);
            Optional<Report> drawn = run.get(CommonSettings.REPORT)
                    ? Optional.of(Report.draw(result, execution.stage(ANALYSED, DRAWN)))
                    : Optional.empty();
            PortObject[] objects =
                    outputs.objects(inputs, result, drawn.map(Report::chart), context, execution.stage(DRAWN, 1));
            report = drawn.map(Report::html).orElse(null);
            List<String> warnings = new ArrayList<>(result.warnings());
            drawn.map(Report::warnings).ifPresent(warnings::addAll);
            Messages.warning(warnings).ifPresent(this::setWarning);
            publish(findings(result), warnings);
            parameters.alarms(Optional.of(result)).ifPresent(this::publishAlarms);
            return objects;
        } catch (CancellationException cancelled) {
            throw new CanceledExecutionException();
        } catch (InputException | EstimationException fault) {
            throw Messages.error(fault).toKNIMEException();
        }
    }

    private Settings runSettings() {
        return DialogFields.read(CommonSettings.RUN, parameters);
    }

    private static boolean isCancelled(ExecutionMonitor monitor) {
        try {
            monitor.checkCanceled();
            return false;
        } catch (CanceledExecutionException cancelled) {
            return true;
        }
    }

    private static List<String> findings(Result result) {
        return result.sections().stream()
                .flatMap(section -> section.findings().stream()
                        .map(text -> section.heading().isEmpty() ? text : section.heading() + ": " + text))
                .toList();
    }

    private void publish(List<String> findings, List<String> warnings) {
        pushFlowVariableString("unmask_findings", Messages.lines(findings));
        pushFlowVariableString("unmask_warnings", Messages.lines(warnings));
        pushFlowVariableInt("unmask_warning_count", warnings.size());
    }

    private void publishAlarms(List<String> alarms) {
        pushFlowVariableString("unmask_alarms", Messages.lines(alarms));
        pushFlowVariableInt("unmask_alarm_count", alarms.size());
    }

    Optional<String> report() {
        return Optional.ofNullable(report);
    }

    @Override
    protected void reset() {
        report = null;
    }

    @Override
    protected void saveSettingsTo(NodeSettingsWO settings) {
        NodeParametersUtil.saveSettings(parametersClass, parameters, settings);
    }

    /** Checks only the form. Values are checked by {@link #configure}, so that an unfinished node can be saved. */
    @Override
    protected void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException {
        NodeParametersUtil.loadSettings(settings, parametersClass);
    }

    @Override
    protected void loadValidatedSettingsFrom(NodeSettingsRO settings) throws InvalidSettingsException {
        parameters = NodeParametersUtil.loadSettings(settings, parametersClass);
    }

    @Override
    protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
        if (report != null) {
            Files.writeString(folder.toPath().resolve(REPORT_FILE), report);
        }
    }

    @Override
    protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
        Path file = folder.toPath().resolve(REPORT_FILE);
        report = Files.exists(file) ? Files.readString(file) : null;
    }
}
