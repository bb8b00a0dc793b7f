package org.unmask.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.unmask.testing.Tables.Cells;

/**
 * Two sockets of one part, or masked components in series, with what follows from their closed-form lives.
 *
 * @param lives by component; the part in the sockets has an empty name
 */
public record KnownSystem(String kind, Map<String, ClosedFormLife> lives) {
    public static final int SOCKETS = 2;

    public static KnownSystem srp(ClosedFormLife life) {
        return new KnownSystem("srp", Map.of("", life));
    }

    public static KnownSystem masked(ClosedFormLife pump, ClosedFormLife seal) {
        return new KnownSystem("masked", new TreeMap<>(Map.of("pump", pump, "seal", seal)));
    }

    public boolean hasSockets() {
        return kind.equals("srp");
    }

    /** That of the first component. */
    public String family() {
        return lives.values().iterator().next().family();
    }

    /** The same system with the estimates of a parameters table. */
    public KnownSystem withEstimates(List<Cells> rows) {
        Map<String, ClosedFormLife> fitted = new TreeMap<>(lives);
        fitted.replaceAll((component, life) -> new ClosedFormLife(
                life.family(),
                rows.stream()
                        .filter(row -> row.text("component").equals(component))
                        .filter(row -> life.parameters().containsKey(row.text("parameter")))
                        .collect(Collectors.toMap(row -> row.text("parameter"), row -> row.number("estimate")))));
        return new KnownSystem(kind, fitted);
    }

    /** The chance of no failure by this age. */
    public double reliability(double age) {
        return lives.values().stream()
                .mapToDouble(life -> Math.pow(life.reliability(age), hasSockets() ? SOCKETS : 1))
                .reduce(1, (a, b) -> a * b);
    }

    /** Of a system that was new at age 0. */
    public double expectedFailures(double age) {
        return hasSockets() ? SOCKETS * lives.get("").renewals(age) : 1 - reliability(age);
    }

    /** Of simulated rows, which are in order of system and age. */
    public double logLikelihood(List<Cells> rows) {
        double sum = 0;
        List<Double> ages = new ArrayList<>();
        for (Cells row : rows) {
            double age = row.number("time");
            if (hasSockets()) {
                ages.add(age);
                if (row.text("event").equals("end")) {
                    sum += Math.log(overSockets(ages, 0, 0));
                    ages.clear();
                }
            } else if (row.text("status").equals("failed")) {
                sum += Math.log(reliability(age)
                        * Arrays.stream(row.text("candidates").split("\\|"))
                                .mapToDouble(name -> lives.get(name).hazard(age))
                                .sum());
            } else {
                sum += Math.log(reliability(age));
            }
        }
        return sum;
    }

    /** Sums over every way to share the failures between parts installed at two ages. The last age is the end. */
    private double overSockets(List<Double> ages, double first, double second) {
        ClosedFormLife life = lives.get("");
        double age = ages.get(0);
        List<Double> later = ages.subList(1, ages.size());
        return later.isEmpty()
                ? life.reliability(age - first) * life.reliability(age - second)
                : life.hazard(age - first) * life.reliability(age - first) * overSockets(later, age, second)
                        + life.hazard(age - second) * life.reliability(age - second) * overSockets(later, first, age);
    }

    /** The Simulator's options for this system. */
    public String options() {
        return hasSockets()
                ? "--sockets=" + SOCKETS + " --life=" + lives.get("")
                : lives.entrySet().stream().map(life -> "--component=" + life).collect(Collectors.joining(" "));
    }

    @Override
    public String toString() {
        return kind + " " + options();
    }
}
