package org.unmask.system;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unmask.message.Text;

/**
 * How the candidates that are listed for a failure depend on its cause. A cause is listed alone with the probability
 * that its entries leave. Without entries, nothing is said about the candidates.
 */
public record Masking(List<Entry> entries) {
    public static final Masking NONE = new Masking(List.of());

    /** Probabilities that were rounded for a file may add up to this much more than 1. */
    private static final double ROUNDING = 1e-9;

    /**
     * The probability that these candidates are listed when the component is the cause.
     *
     * @param candidates as a table holds them, such as {@code pump|seal}
     */
    public record Entry(String component, String candidates, double probability) {}

    /** Throws {@link IllegalArgumentException}, worded for the user. */
    public Masking {
        entries = List.copyOf(entries);
        double sum = 0;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            boolean continues = i > 0 && entries.get(i - 1).component.equals(entry.component);
            sum = entry.probability + (continues ? sum : 0);
            if (!(entry.probability >= 0 && sum <= 1 + ROUNDING)) {
                throw new IllegalArgumentException(
                        "The masking probabilities of %s must not be negative, nor add up to more than 1."
                                .formatted(Text.quoted(entry.component)));
            }
        }
    }

    /** The name of a probability in the table of parameters. */
    public static String parameterName(String candidates) {
        return "masking[" + candidates + "]";
    }

    public static boolean isParameter(String name) {
        return name.toLowerCase(Locale.ROOT).startsWith("masking");
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /** One component's entries, which are neighbours. */
    public List<Entry> of(String component) {
        return entries.stream()
                .filter(entry -> entry.component.equals(component))
                .toList();
    }

    /** The probability of these candidates, which may be the component alone, when it is the cause. */
    public double probability(String component, String candidates) {
        boolean alone = component.equals(candidates);
        double sum = 0;
        for (Entry entry : entries) {
            sum += entry.component.equals(component) && (alone || entry.candidates.equals(candidates))
                    ? entry.probability
                    : 0;
        }
        return alone ? Math.max(0, 1 - sum) : sum;
    }

    /** The candidates that are listed for a failure with this cause. */
    public String draw(String cause, RandomGenerator random) {
        double left = random.nextDouble();
        for (Entry entry : of(cause)) {
            left -= entry.probability;
            if (left < 0) {
                return entry.candidates;
            }
        }
        return cause;
    }

    double[] probabilities() {
        return entries.stream().mapToDouble(Entry::probability).toArray();
    }

    /** The same entries with the probabilities that end an array. */
    Masking withProbabilitiesAtEnd(double[] values) {
        double[] own = Arrays.copyOfRange(values, values.length - entries.size(), values.length);
        return new Masking(IntStream.range(0, own.length)
                .mapToObj(i -> new Entry(entries.get(i).component, entries.get(i).candidates, own[i]))
                .toList());
    }
}
