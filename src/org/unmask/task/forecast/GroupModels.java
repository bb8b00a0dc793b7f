package org.unmask.task.forecast;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unmask.inference.Model;
import org.unmask.kind.FittedModel;
import org.unmask.kind.forecast.Forecasting;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.result.Provenance;
import org.unmask.setting.Settings;
import org.unmask.table.ColumnChoices;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Reading;
import org.unmask.table.Role;
import org.unmask.table.Table;

/** The models of one fit, and which of them serves which group of the fleet. */
public final class GroupModels<M extends Model> {
    private final Map<String, FittedModel<M>> byGroup = new LinkedHashMap<>();
    private final FittedModel<M> first;

    private GroupModels(FittedModel<M> first, List<FittedModel<?>> models) {
        this.first = first;
        for (FittedModel<?> model : models) {
            FittedModel<M> alike = model.as(first.kind())
                    .orElseThrow(() -> new InputException(
                            "The groups' models are for different kinds of system.", "Forecast each kind by itself."));
            byGroup.put(model.group(), alike);
        }
    }

    /** The models may come from different kinds of fit, provided that all have the same type of model. */
    public static GroupModels<?> of(List<FittedModel<?>> models) {
        if (models.isEmpty()) {
            throw new InputException("The model is empty.", "Give the model of a fit that succeeded.");
        }
        return new GroupModels<>(models.get(0), models);
    }

    Forecasting<M> forecasting() {
        return first.kind().forecasting();
    }

    List<M> estimates() {
        return byGroup.values().stream().map(FittedModel::estimate).toList();
    }

    boolean isGrouped() {
        return byGroup.size() > 1 || !first.group().equals(Group.WHOLE_TABLE);
    }

    /** A model of an ungrouped table serves every group, and the only model serves an ungrouped fleet. */
    public FittedModel<M> forGroup(String group) {
        boolean whole = group.equals(Group.WHOLE_TABLE);
        if (!isGrouped() || whole && byGroup.size() == 1) {
            return first;
        }
        if (whole) {
            throw new InputException(
                    "There are models for %s, but the fleet does not say which unit is in which."
                            .formatted(Text.count(byGroup.size(), "group")),
                    "Choose " + Role.GROUP.setting() + ".");
        }
        if (!byGroup.containsKey(group)) {
            throw new InputException(
                    "There is no model for this group, only for " + Text.quotedList(byGroup.keySet()) + ".",
                    "Check the group's spelling, and whether its fit succeeded.");
        }
        return byGroup.get(group);
    }

    /** A sentence about how the models were matched to these groups, unless that was one to one. */
    public List<String> notes(List<String> groups) {
        boolean whole = groups.equals(List.of(Group.WHOLE_TABLE));
        if (!isGrouped()) {
            return whole ? List.of() : List.of("One model was used for all groups.");
        }
        if (whole) {
            return List.of("The model of group " + Text.quoted(first.group()) + " was used for the whole fleet.");
        }
        List<String> unused = new ArrayList<>(byGroup.keySet());
        unused.removeAll(Set.copyOf(groups));
        return unused.isEmpty() ? List.of() : List.of("The fleet has no rows for " + Text.quotedList(unused) + ".");
    }

    /** The reading without the doubts that every model carries already, since the fit read the same table. */
    public Reading withoutKnownDoubts(Reading reading) {
        List<String> doubts =
                reading.doubts().stream().filter(doubt -> !isKnown(doubt)).toList();
        return new Reading(reading.fields(), reading.notes(), doubts);
    }

    /** Only first sentences are compared, since the rest names settings, which a stored warning has put in words. */
    private boolean isKnown(String doubt) {
        String opening = doubt.split("\\. ", 2)[0];
        return byGroup.values().stream()
                .allMatch(model -> model.warnings().stream().anyMatch(warning -> warning.startsWith(opening)));
    }

    Provenance provenance() {
        return first.provenance();
    }

    /** How a result was made from these models and a table of units. */
    public Provenance provenanceOf(Settings settings, Table units, Fields fields) {
        Provenance own = Provenance.of(settings);
        Map<String, String> columns = new LinkedHashMap<>(fields.columnsByRole());
        columns.values().removeIf(ColumnChoices.NONE::equals);
        return new Provenance(
                own.version(), own.settings(), List.of(new Provenance.Input(units.name(), columns), origin()));
    }

    /** The fit that made the models, and the tables that it read if the models record them. */
    private Provenance.Input origin() {
        List<String> tables = first.provenance().inputs().stream()
                .map(Provenance.Input::name)
                .filter(name -> !name.isEmpty())
                .toList();
        String fittedTo = tables.isEmpty() ? "" : ", fitted to " + Text.list(tables);
        return new Provenance.Input("A model from " + first.kind().title() + fittedTo, Map.of());
    }
}
