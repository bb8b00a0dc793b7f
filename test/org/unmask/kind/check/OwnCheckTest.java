package org.unmask.kind.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.unmask.execution.Seeds;
import org.unmask.kind.ModelKind;
import org.unmask.model.ModelKinds;
import org.unmask.result.Section;
import org.unmask.setting.Settings;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;
import org.unmask.testing.Fits;
import org.unmask.testing.Tables;

class OwnCheckTest {
    private static final String MISFIT = "The model does not fit the data";
    private static final String UNLIKE = "Some systems fail more often than others";

    private static Result fit(ModelKind<?, ?> kind, String file) {
        return Fits.run(kind, Settings.DEFAULTS, Tables.read(Path.of("test/org/unmask/kind/check", file)));
    }

    private static Stream<CheckedCase> cases() {
        return Stream.concat(LifeCases.all().stream(), HistoryCases.all().stream());
    }

    private static Stream<CheckedCase> wrongCases() {
        return cases().filter(each -> !each.isTrue());
    }

    private static CheckedCase named(String name) {
        return cases().filter(each -> each.toString().equals(name)).findFirst().orElseThrow();
    }

    @Test
    void aWeakShareIsNamedWithWhatWasSeenAndWhatToTry() {
        assertThat(fit(ModelKinds.MASKED, "defective-share.csv").warnings())
                .anySatisfy(text -> assertThat(text)
                        .startsWith(MISFIT + ": at ages above 100 the data have 0 failures, where the model expects 3")
                        .contains("only some of the units are weak", "Try another distribution"));
    }

    @Test
    void aMixtureIsWarnedOf() {
        assertThat(fit(ModelKinds.MASKED, "mixture.csv").warnings()).anyMatch(text -> text.startsWith(MISFIT));
    }

    @Test
    void unlikeSystemsAreWarnedOfWithoutBlamingAgesOrGaps() {
        assertThat(fit(ModelKinds.BATHTUB, "bathtub-frailty.csv").warnings())
                .anyMatch(text -> text.startsWith(UNLIKE) && text.contains("system \"3\" has 23 failures"))
                .noneMatch(text -> text.startsWith(MISFIT));
    }

    @Test
    void aFewDefectiveCircuitsGetAWarningAndNoMeanLife() {
        Result result = Fits.run(ModelKinds.MASKED, Settings.DEFAULTS, Tables.dataSet("ic-lfp1370.csv"));

        assertThat(result.warnings()).anyMatch(text -> text.startsWith(MISFIT));
        assertThat(result.sections()).flatMap(Section::findings).noneMatch(text -> text.contains("mean life is"));
    }

    @Test
    void aTrueBathtubGetsNoSuchWarning() {
        assertThat(Fits.run(ModelKinds.BATHTUB, Settings.DEFAULTS, Tables.dataSet("sim-bathtub.csv"))
                        .warnings())
                .noneMatch(text -> text.startsWith(MISFIT) || text.startsWith(UNLIKE));
    }

    @Test
    void trueModelsAreSeldomWarnedOf() {
        List<Boolean> warned = cases().filter(each -> each.isTrue() && !each.isCostly())
                .flatMap(each -> IntStream.range(0, 6)
                        .mapToObj(seed -> Seeds.stream(seed, each.name().hashCode()))
                        .map(random ->
                                !each.misfits(each.sizes().get(0), random).isEmpty()))
                .toList();

        assertThat(Collections.frequency(warned, true)).isLessThanOrEqualTo(warned.size() * 6 / 100);
    }

    @ParameterizedTest
    @MethodSource("wrongCases")
    void grosslyWrongModelsAreWarnedOf(CheckedCase each) {
        assertThat(each.misfits(Collections.max(each.sizes()), new SplittableRandom(1)))
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({"bathtub: quick repeats, come in bursts", "bathtub: regular repeats, come too regularly"})
    void theGapsAreDescribed(String name, String pattern) {
        assertThat(named(name).misfits(100, new SplittableRandom(1))).anyMatch(text -> text.contains(pattern));
    }

    @ParameterizedTest
    @CsvSource({"masked: ages rounded up to 5, 50000", "bathtub: ages rounded up to 1, 15000"})
    void roundingIsNoMisfitEvenInALargeTable(String name, int systems) {
        assertThat(named(name).misfits(systems, new SplittableRandom(1))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"masked: mixture, 300", "bathtub: quick repeats, 4000", "srp: unlike systems, 40"})
    void theOrderOfRowsChangesNoWord(String name, int systems) {
        CheckedCase each = named(name);
        CheckedCase shuffled = each.withData((size, random) -> {
            Table table = each.data().apply(size, random);
            List<Object[]> rows = new ArrayList<>();
            Tables.rows(table).forEach(row -> rows.add(row.byColumn().values().toArray()));
            Collections.shuffle(rows, new Random(1));
            return new OutputTable(new TableSpec("input", table.columns()), Rows.of(rows));
        });

        assertThat(shuffled.misfits(systems, new SplittableRandom(1)))
                .isNotEmpty()
                .isEqualTo(each.misfits(systems, new SplittableRandom(1)));
    }
}
