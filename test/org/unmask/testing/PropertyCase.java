package org.unmask.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unmask.kind.ModelKind;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.model.ModelKinds;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.setting.Require;

/**
 * One form of one model, under one design and seed. Every form meets each design of its kind, and every case has a seed
 * of its own. {@code -Dunmask.rounds=10} gives ten times as many.
 *
 * @param step what ages are rounded to, or 0
 */
public record PropertyCase(ModelKind<?, ?> kind, String simulation, String fit, double step, long seed) {
    private static final int ROUNDS = Integer.getInteger("unmask.rounds", 1);

    private record Form(String truth, String fit) {}

    private static final List<Form> FRAILTIES = List.of(
            new Form("--intensity=power-law(1.5,20,frailty_variance=0.5)", "--model=power-law --frailty=true"),
            new Form(
                    "--intensity=bathtub(eta0=20,eta2=15,beta2=2.5,gamma1=80,frailty_variance=0.3)",
                    "--model=no-early --gamma1=80 --frailty=true"));

    private record Design(String options, double step) {}

    public static List<PropertyCase> all() {
        List<PropertyCase> cases = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (ModelKind<?, ?> kind : ModelKinds.all()) {
                for (Form form :
                        Stream.concat(forms(kind).stream(), unlikeForms(kind)).toList()) {
                    for (Design design : designs(kind)) {
                        String simulation = form.truth + " " + design.options;
                        // A seed that depends on the case alone, so that a new family leaves the others' data alone.
                        long seed = Math.floorMod((simulation + form.fit).hashCode(), 1000) + 1000L * round;
                        cases.add(new PropertyCase(kind, simulation, form.fit, design.step, seed));
                    }
                }
            }
        }
        return cases;
    }

    private static List<Form> forms(ModelKind<?, ?> kind) {
        String rates = "--component=pump=exponential(0.01) --component=seal=exponential(0.015)"
                + " --component=valve=exponential(0.02)";
        return switch (kind.id()) {
            case "srp" ->
                Families.basic().stream()
                        .map(family -> new Form("--life=" + life(family, 2, 100), "--distribution=" + family))
                        .toList();
            case "masked" ->
                Stream.concat(
                                Families.basic().stream().map(family -> series(family, "--distribution=" + family)),
                                Stream.of(
                                        series(Families.WEIBULL, "--common-shape=true"),
                                        series(Families.WEIBULL, "--component-distribution=seal=lognormal")))
                        .toList();
            case "equivalent" ->
                List.of(
                        new Form(rates + " --mix=series,parallel", ""),
                        new Form(rates + " --mix=series,2-of-3,parallel(pump|valve)", ""),
                        new Form(rates + " --mix=series(pump|seal),2-of-3", "--shared-rates=seal|valve=pair"));
            case "bathtub" ->
                Stream.concat(
                                Arrays.stream(IntensityForm.values()).flatMap(PropertyCase::intensities),
                                FRAILTIES.stream())
                        .toList();
            default -> throw new IllegalArgumentException("Add the forms of " + kind.id() + " here.");
        };
    }

    /** Some of the kind's forms with a number and a category that stretch time, and one with a fixed parameter. */
    private static Stream<Form> unlikeForms(ModelKind<?, ?> kind) {
        if (!kind.fitOffer().settings().contains(CovariateSettings.COVARIATE)) {
            return Stream.empty();
        }
        List<Form> plain =
                switch (kind.id()) {
                    case "srp" -> List.of(new Form("--life=weibull(2,100)", "--distribution=weibull"));
                    case "masked" ->
                        List.of(series(Families.WEIBULL, ""), series(Families.LOGNORMAL, "--distribution=lognormal"));
                    case "equivalent" -> forms(kind).subList(0, 1);
                    default ->
                        Stream.concat(intensities(IntensityForm.POWER_LAW), FRAILTIES.stream())
                                .toList();
                };
        String truth = " --covariate=load:log=0.7,1.4 --covariate=plant=A,B --effect=load=-0.6 --effect=plant=B=0.2";
        String fit = " --covariate=load:log --covariate=plant --use=load=1 --use=plant=A";
        String fixed = kind.id().equals("equivalent") ? " --fix=pump.effect[load]=-0.6" : " --fix=shape=1.8";
        return Stream.concat(
                plain.stream().map(form -> new Form(form.truth + truth, form.fit + fit)),
                Stream.of(new Form(plain.get(0).truth + truth, plain.get(0).fit + fit + fixed)));
    }

    private static List<Design> designs(ModelKind<?, ?> kind) {
        return switch (kind.id()) {
            case "srp" ->
                List.of(
                        new Design("--systems=25 --sockets=2 --end=uniform(60,180)", 0),
                        new Design("--systems=15 --sockets=5 --end=90", 10));
            case "masked", "equivalent" ->
                List.of(
                        new Design("--systems=60 --masking=0.4 --end=uniform(60,200)", 0),
                        new Design("--systems=60 --masking=0.2 --end=120 --inspect-every=30 --inspected=0.5", 0),
                        new Design("--systems=80 --masking=0.3 --end=140 --entry=uniform(0,30)", 10));
            case "bathtub" ->
                List.of(
                        new Design("--systems=8 --end=uniform(100,130)", 0),
                        new Design("--systems=16 --end=120 --entry=uniform(0,12)", 5));
            default -> throw new IllegalArgumentException("Add the designs of " + kind.id() + " here.");
        };
    }

    private static Form series(Family family, String fit) {
        return new Form(
                "--component=pump=%s --component=seal=%s".formatted(life(family, 1.5, 120), life(family, 2.5, 100)),
                fit);
    }

    /** The member of the family that is like this Weibull, as the Simulator reads it. */
    private static String life(Family family, double shape, double scale) {
        return Arrays.stream(family.guess(shape, scale, 1).parameters())
                .mapToObj(value -> Float.toString((float) value))
                .collect(Collectors.joining(",", family + "(", ")"));
    }

    /** The form with its change points searched for and, if it has any, with them given. */
    private static Stream<Form> intensities(IntensityForm form) {
        String truth = form == IntensityForm.POWER_LAW
                ? "power-law(1.5,20)"
                : "bathtub(eta0=20" + (form.hasEarlyPhase() ? ",eta1=0.5,beta1=0.5,gamma0=20" : "")
                        + (form.hasWearOut() ? ",eta2=15,beta2=2.5,gamma1=80" : "") + ")";
        String given = (form.hasEarlyPhase() ? " --gamma0=20" : "") + (form.hasWearOut() ? " --gamma1=80" : "");
        return Stream.of("", given)
                .distinct()
                .map(points -> new Form("--intensity=" + truth, "--model=" + Require.id(form) + points));
    }

    public GeneratedFit generate() {
        GeneratedFit exact = GeneratedFit.of(kind, simulation + " --seed=" + seed, fit + " --at=50");
        return hasTies() ? exact.rounded(step) : exact;
    }

    public boolean hasTies() {
        return step > 0;
    }

    public boolean hasInspections() {
        return simulation.contains("--inspect");
    }

    public boolean searchesChangePoints() {
        return simulation.contains(",gamma") && !fit.contains("--gamma");
    }

    @Override
    public String toString() {
        return "simulate %s %s --seed=%d, %sfitted with '%s'"
                .formatted(kind.id(), simulation, seed, hasTies() ? "rounded to " + step + ", " : "", fit);
    }
}
