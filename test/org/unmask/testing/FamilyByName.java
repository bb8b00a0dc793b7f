package org.unmask.testing;

import org.junit.jupiter.params.converter.TypedArgumentConverter;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.setting.Require;

/** Lets a parameterised test name a lifetime family. */
public final class FamilyByName extends TypedArgumentConverter<String, Family> {
    public FamilyByName() {
        super(String.class, Family.class);
    }

    @Override
    protected Family convert(String name) {
        return Require.oneOf(Families.all(), Family::id, name, "the family");
    }
}
