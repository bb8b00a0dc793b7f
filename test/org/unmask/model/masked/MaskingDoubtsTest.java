package org.unmask.model.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.life.Families;
import org.unmask.setting.Settings;
import org.unmask.task.Result;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class MaskingDoubtsTest {
    private static final String OVERTURNED = "leads rests on the assumption";
    private static final String NEVER_ALONE = "never the only suspect";

    private static Result fit(String rows) {
        return MaskedRuns.run(MaskedRuns.rows(rows), MaskedRuns.with(Families.EXPONENTIAL, IntervalMethod.PROFILE));
    }

    private static List<String> ranges(Result result) {
        return Tables.rows(result.table("cause_ranges")).stream()
                .map(row -> row.text("component") + " " + row.get("at_least") + "-" + row.get("at_most"))
                .toList();
    }

    /** The pump causes 35% of the failures; 70% of the seal's are masked, and none of the pump's. */
    @Test
    void warnsWhenTheMaskingCouldOverturnACertainLeader() {
        Result result = MaskedRuns.run(MaskedRuns.file("dependent-masking.csv"), Settings.DEFAULTS);

        assertThat(result.warnings()).anyMatch(text -> text.contains(OVERTURNED) && text.contains("42.4% to 83.2%"));
        assertThat(result.sections().get(0).findings()).anyMatch(text -> text.contains("the order holds if"));
        assertThat(result.sections().get(0).notes()).anyMatch(text -> text.contains("does not test this"));
        assertThat(ranges(result)).containsExactly("pump 53-104", "seal 21-72");
        List<Cells> rows = Tables.rows(result.table("cause_ranges"));
        assertThat(rows.get(0).number("attributed") + rows.get(1).number("attributed"))
                .isCloseTo(125, within(1e-9));
    }

    @Test
    void saysNothingOfALeaderThatNoMaskingCouldOverturn() {
        Result result = fit("1,F,a,60 2,F,b,20 3,F,a|b,39");

        assertThat(result.warnings()).noneMatch(text -> text.contains(OVERTURNED));
        assertThat(result.sections().get(0).findings()).anyMatch(text -> text.endsWith("\"b\" with 25%."));
        assertThat(fit("1,F,a,60 2,F,b,20 3,F,a|b,41").warnings()).anyMatch(text -> text.contains(OVERTURNED));
    }

    @Test
    void aThirdComponentCanOverturnTheLeader() {
        assertThat(fit("1,F,a,390 2,F,b,100 2,F,c,10 2,F,d,100 3,F,b|c,200 3,F,c|d,200")
                        .warnings())
                .anyMatch(text -> text.contains(OVERTURNED) && text.contains("\"c\" 1% to 41%"));
    }

    @Test
    void warnsOfAComponentThatIsOftenListedAndNeverAlone() {
        Result result = fit("1,F,pump,35 2,F,pump|seal,65");

        assertThat(result.warnings()).anyMatch(text -> text.contains(NEVER_ALONE) && text.contains("0% to 65%"));
        assertThat(fit("1,F,pump,95 2,F,pump|seal,5").warnings()).noneMatch(text -> text.contains(NEVER_ALONE));
        assertThat(fit("1,F,a|b,20 2,F,b|c,20 3,F,a|c,20").warnings()).anyMatch(text -> text.contains(NEVER_ALONE));
    }

    @Test
    void joinedComponentsHaveARangeTogether() {
        Result result = fit("1,F,a|b,30 2,F,c,20 3,F,a|b|c,5");

        assertThat(ranges(result)).containsExactly("a 0-35", "b 0-35", "c 20-25", "a|b 30-35");
        assertThat(result.warnings()).noneMatch(text -> text.contains(NEVER_ALONE));
    }

    @Test
    void cleanMaskedDataGetNoWarning() {
        assertThat(MaskedRuns.run(MaskedRuns.file("sim-masked-1000.csv"), Settings.DEFAULTS)
                        .warnings())
                .isEmpty();
    }
}
