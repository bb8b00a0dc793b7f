package org.unmask.knime.base;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;
import org.knime.core.node.port.AbstractSimplePortObjectSpec;
import org.unmask.table.CovariateColumn;

/**
 * The spec of a model port. Which model a fit arrives at is not known before it runs, so until then the spec holds
 * nothing. Afterwards it names the covariates, which become columns of the Simulator's table.
 */
public final class ModelPortSpec extends AbstractSimplePortObjectSpec {
    /** Named in plugin.xml. */
    public static final class Serializer extends AbstractSimplePortObjectSpecSerializer<ModelPortSpec> {}

    private static final String KEY = "covariates";

    private List<CovariateColumn> covariates;

    public ModelPortSpec() {
        this(List.of());
    }

    ModelPortSpec(List<CovariateColumn> covariates) {
        this.covariates = covariates;
    }

    public List<CovariateColumn> covariates() {
        return covariates;
    }

    @Override
    protected void save(ModelContentWO content) {
        content.addString(
                KEY,
                covariates.stream()
                        .map(each -> each.holds() + " " + URLEncoder.encode(each.name(), StandardCharsets.UTF_8))
                        .collect(Collectors.joining("\n")));
    }

    @Override
    protected void load(ModelContentRO content) {
        try {
            covariates = content.getString(KEY)
                    .lines()
                    .map(line -> line.split(" "))
                    .map(words -> new CovariateColumn(
                            URLDecoder.decode(words[1], StandardCharsets.UTF_8),
                            CovariateColumn.Holds.valueOf(words[0])))
                    .toList();
        } catch (InvalidSettingsException savedBeforeCovariates) {
            covariates = List.of();
        }
    }
}
