package org.unmask.kind.covariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.kind.ModelKind;
import org.unmask.model.ModelKinds;
import org.unmask.result.Figure;
import org.unmask.result.Layer;
import org.unmask.task.Result;
import org.unmask.testing.GeneratedFit;

/** On plenty of data from the true model, each level's fitted line must run through what its own rows show. */
class CovariateFiguresTest {
    private static final String RATES = "--component=a=exponential(0.01) --component=b=exponential(0.02)";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "masked|--component=a=weibull(2,100) --systems=1500|--distribution=weibull",
                "equivalent|" + RATES + " --mix=series,parallel,series --systems=1500|--seed=1",
                "equivalent|" + RATES + " --mix=series,parallel,parallel --systems=1500|--seed=1",
                "srp|--life=weibull(2,100) --sockets=3 --systems=400|--distribution=weibull",
                "bathtub|--intensity=power-law(1.5,40) --systems=300|--model=power-law"
            })
    void eachLevelLiesOnItsOwnLine(String id, String truth, String fit) {
        ModelKind<?, ?> kind = ModelKinds.all().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        Result result = GeneratedFit.of(
                        kind,
                        truth + " --end=80 --covariate=load:log=1,2 --use=load=1 --effect=load=-1",
                        fit + " --covariate=load:log --interval=wald")
                .run();
        List<Figure> figures = result.sections().stream()
                .flatMap(section -> section.figures().stream())
                .map(Supplier::get)
                .toList();
        assertThat(figures)
                .anyMatch(figure -> figure.title().endsWith("against load"))
                .anyMatch(figure -> figure.title().matches("(?i).*residuals.*"));
        List<Layer> layers = figures.stream()
                .filter(figure -> figure.title().endsWith("by load"))
                .findFirst()
                .orElseThrow()
                .layers();
        assertThat(layers).hasSize(4);
        for (int level = 0; level < 2; level++) {
            double fitted = near(60, (Layer.XySeries) layers.get(2 * level));
            double observed = near(60, (Layer.XySeries) layers.get(2 * level + 1));
            assertThat(Math.log(observed / fitted)).isCloseTo(0, within(0.2));
        }
    }

    /** The series at an age, by a straight line between its neighbours. */
    private static double near(double age, Layer.XySeries series) {
        int i = 1;
        while (series.x()[i] < age) {
            i++;
        }
        double share = (age - series.x()[i - 1]) / (series.x()[i] - series.x()[i - 1]);
        return series.y()[i - 1] + share * (series.y()[i] - series.y()[i - 1]);
    }
}
