package org.unmask.model.equivalent.estimation;

import java.util.Arrays;
import java.util.stream.IntStream;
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

    public boolean holds(int component) {
        return Arrays.binarySearch(members, component) >= 0;
    }

    /** The model of one such system, from a model of all components. */
    public ComponentModel of(ComponentModel all) {
        return new ComponentModel(
                Arrays.stream(members).mapToObj(all.components()::get).toList(), required);
    }

    /** For each member, whether it is in a candidate set. */
    boolean[] suspected(int candidateSet) {
        int[] set = data.candidateSets().get(candidateSet);
        boolean[] suspected = new boolean[members.length];
        IntStream.range(0, members.length).forEach(j -> suspected[j] = Arrays.binarySearch(set, members[j]) >= 0);
        return suspected;
    }

    /** The members' entries of an array over all components. */
    double[] select(double[] byComponent) {
        return Arrays.stream(members).mapToDouble(j -> byComponent[j]).toArray();
    }
}
