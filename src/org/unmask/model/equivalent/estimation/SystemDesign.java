package org.unmask.model.equivalent.estimation;

import java.util.Arrays;
import java.util.List;
import org.unmask.data.life.LifeData;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;

/**
 * The records of all systems that are built alike.
 *
 * @param members the components that they hold, ascending, as places among those of the data
 * @param required how many of them must work
 * @param data the records, whose candidates are the components that may have been the one to stop the system
 * @param known what all the records know of single members
 */
public record SystemDesign(int[] members, int required, LifeData data, KnownStates known) {
    /** Nothing is known of single members. */
    public SystemDesign(int[] members, int required, LifeData data) {
        this(members, required, data, KnownStates.NONE);
    }

    public boolean isSeries() {
        return required == members.length;
    }

    boolean holds(int component) {
        return Arrays.binarySearch(members, component) >= 0;
    }

    /** The model of one such system, from a model of all components. */
    public ComponentModel of(ComponentModel all) {
        List<Component> held =
                Arrays.stream(members).mapToObj(all.components()::get).toList();
        return new ComponentModel(held, required)
                .withEffects(all.effects().of(held.stream().map(Component::name).toList()));
    }

    /** For each candidate set and each member, whether the member is in the set and can have stopped the system. */
    public boolean[][] suspected() {
        boolean[][] suspected = new boolean[data.candidateSets().size()][members.length];
        for (int set = 0; set < suspected.length; set++) {
            for (int j = 0; j < members.length; j++) {
                suspected[set][j] = Arrays.binarySearch(data.candidateSets().get(set), members[j]) >= 0
                        && known.allowsStopBy(j, members.length, required);
            }
        }
        return suspected;
    }

    /** The members' entries of an array over all components. */
    double[] select(double[] byComponent) {
        return Arrays.stream(members).mapToDouble(j -> byComponent[j]).toArray();
    }
}
