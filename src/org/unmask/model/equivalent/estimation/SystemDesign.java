package org.unmask.model.equivalent.estimation;

import java.util.Arrays;
import org.unmask.data.life.LifeData;
import org.unmask.system.ComponentModel;

/**
 * The records of all systems that are built alike.
 *
 * @param members the components that they hold, ascending, as places among those of the data
 * @param required how many of them must work
 * @param data the records, whose candidates are the components that may have been the one to stop the system
 */
public record SystemDesign(int[] members, int required, LifeData data) {
    public boolean isSeries() {
        return required == members.length;
    }

    boolean holds(int component) {
        return Arrays.binarySearch(members, component) >= 0;
    }

    /** The model of one such system, from a model of all components. */
    public ComponentModel of(ComponentModel all) {
        return new ComponentModel(
                Arrays.stream(members).mapToObj(all.components()::get).toList(), required);
    }

    /** For each candidate set and each member, whether the member is in the set. */
    boolean[][] suspected() {
        boolean[][] suspected = new boolean[data.candidateSets().size()][members.length];
        for (int set = 0; set < suspected.length; set++) {
            for (int j = 0; j < members.length; j++) {
                suspected[set][j] = Arrays.binarySearch(data.candidateSets().get(set), members[j]) >= 0;
            }
        }
        return suspected;
    }

    /** The members' entries of an array over all components. */
    double[] select(double[] byComponent) {
        return Arrays.stream(members).mapToDouble(j -> byComponent[j]).toArray();
    }
}
