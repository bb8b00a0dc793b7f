package org.unmask.knime.base;

import java.util.Optional;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.page.Page;

/** Shows a node's report. The page is complete in itself, so the view has no settings and no services. */
final class ReportView implements NodeView {
    private static final String NO_REPORT = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><title>No report</title></head>
            <body style="font-family: sans-serif">
            <p>There is no report. Execute the node with "Draw the chart and the report" switched on.</p>
            </body></html>
            """;

    private final AnalysisNodeModel model;

    ReportView(AnalysisNodeModel model) {
        this.model = model;
    }

    @Override
    public Page getPage() {
        Page.StringSupplier html = () -> model.report().orElse(NO_REPORT);
        return Page.create().fromString(html).relativePath("report.html");
    }

    @Override
    public <D> Optional<InitialDataService<D>> createInitialDataService() {
        return Optional.empty();
    }

    @Override
    public Optional<RpcDataService> createRpcDataService() {
        return Optional.empty();
    }

    @Override
    public <D> Optional<ApplyDataService<D>> createApplyDataService() {
        return Optional.empty();
    }

    @Override
    public void validateSettings(NodeSettingsRO settings) {}

    @Override
    public void loadValidatedSettingsFrom(NodeSettingsRO settings) {}
}
