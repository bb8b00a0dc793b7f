package org.unmask.kind.select;

import java.util.stream.Collectors;
import org.unmask.inference.FixedValues;
import org.unmask.inference.ParameterName;
import org.unmask.inference.covariate.Covariate;
import org.unmask.life.Family;
import org.unmask.setting.Settings;

/** What the user's settings mean for a candidate that has one life of one family. */
public final class FamilyCandidate {
    private FamilyCandidate() {}

    /** The settings with only those fixed values that the candidate has a parameter for. */
    public static Settings settings(Settings all, Family family) {
        return all.with(
                FixedValues.FIX,
                all.get(FixedValues.FIX).only(name -> has(family, name)).all().stream()
                        .map(FixedValues.Held::toString)
                        .collect(Collectors.joining("\n")));
    }

    private static boolean has(Family family, ParameterName name) {
        return Covariate.isEffect(name.parameter())
                || family.parameterNames().stream().anyMatch(parameter -> name.covers(name.component(), parameter));
    }
}
