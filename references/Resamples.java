import java.util.SplittableRandom;
import java.util.StringJoiner;

/**
 * Prints the resamples that Unmask's bootstrap draws from distinct rows, one a line, as row numbers from 1. Only the
 * JDK's generator is used. The arguments are the seed, the number of rows and the number of resamples.
 */
final class Resamples {
    public static void main(String[] arguments) {
        long seed = Long.parseLong(arguments[0]);
        int rows = Integer.parseInt(arguments[1]);
        int resamples = Integer.parseInt(arguments[2]);
        for (int resample = 0; resample < resamples; resample++) {
            // Each resample has its own stream: that of Seeds.stream(seed, 0, resample).
            var random = new SplittableRandom(mix(mix(mix(seed)) ^ resample));
            var line = new StringJoiner(" ");
            for (int draw = 0; draw < rows; draw++) {
                line.add(Integer.toString(1 + random.nextInt(rows)));
            }
            System.out.println(line);
        }
    }

    private static long mix(long seed) {
        return new SplittableRandom(seed).nextLong();
    }
}
