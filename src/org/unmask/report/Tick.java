package org.unmask.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unmask.message.Text;
import org.unmask.result.Figure.Axis.Spacing;

/** A label of an axis, at its {@link AxisRange#position}. */
record Tick(double position, String label) {

    private static final double SLACK = 1e-9;
    private static final double[] HIGH_SHARES = {0.5, 0.9, 0.99, 0.9999};

    /** At most about {@code most} ticks at round values, ascending. */
    static List<Tick> along(AxisRange range, int most) {
        if (range.spacing() == Spacing.MONTHS) {
            return months(range, most);
        }
        List<Tick> ticks =
                switch (range.spacing()) {
                    case LOG -> label(range, decades(range.value(0), range.value(1), most), most);
                    case WEIBULL -> label(range, shares(range.value(0), range.value(1), most), most);
                    default -> List.of();
                };
        return ticks.size() >= 3 ? ticks : label(range, even(range.value(0), range.value(1), most), most);
    }

    /** One tick in the middle of each row, the first on top. */
    static List<Tick> ofRows(List<String> labels, int longest) {
        int rows = Math.min(labels.size(), Chart.MOST_BARS);
        return IntStream.range(0, rows)
                .mapToObj(row -> new Tick(rowPosition(row, rows), DisplayText.shortened(labels.get(row), longest)))
                .toList();
    }

    static double rowPosition(int row, int rows) {
        return 1 - (row + 0.5) / rows;
    }

    private static List<Tick> months(AxisRange range, int most) {
        double least = (range.to() - range.from()) / most;
        int step = IntStream.of(1, 3, 6)
                .filter(months -> months >= least)
                .findFirst()
                .orElse(12 * (int) Math.ceil(least / 12));
        return IntStream.rangeClosed((int) Math.ceil(range.from()), (int) Math.floor(range.to()))
                .filter(month -> month % step == 0)
                .mapToObj(month -> new Tick(
                        range.position(month),
                        YearMonth.of(month / 12, month % 12 + 1).toString()))
                .toList();
    }

    private static DoubleStream even(double from, double to, int most) {
        double least = (to - from) / most;
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double step = DoubleStream.of(decade, 2 * decade, 5 * decade, 10 * decade)
                .filter(candidate -> candidate >= least * (1 - SLACK))
                .findFirst()
                .orElse(Double.NaN);
        return IntStream.rangeClosed(0, most + 1).mapToDouble(i -> (Math.floor(from / step) + i) * step);
    }

    private static DoubleStream decades(double from, double to, int most) {
        double count = Math.log10(to) - Math.log10(from);
        int stride = (int) Math.ceil(count / most);
        double[] multiples = 3 * count <= most + 1 ? new double[] {1, 2, 5} : new double[] {1};
        return IntStream.rangeClosed(-300, 300)
                .filter(power -> power % Math.max(1, stride) == 0)
                .boxed()
                .flatMapToDouble(power -> DoubleStream.of(multiples).map(multiple -> multiple * Math.pow(10, power)));
    }

    private static DoubleStream shares(double from, double to, int most) {
        DoubleStream low = decades(Math.max(from, Double.MIN_NORMAL), to, most).filter(share -> share < 0.4);
        return DoubleStream.concat(low, DoubleStream.of(HIGH_SHARES));
    }

    private static List<Tick> label(AxisRange range, DoubleStream values, int most) {
        boolean percent = range.spacing() == Spacing.PERCENT || range.spacing() == Spacing.WEIBULL;
        double[] inside = values.filter(value -> Math.abs(range.position(value) - 0.5) <= 0.5 + SLACK)
                .toArray();
        boolean extreme =
                DoubleStream.of(inside).map(Math::abs).anyMatch(size -> size >= 1e7 || size > 0 && size < 0.99e-4);
        List<Tick> ticks = new ArrayList<>();
        for (double value : inside) {
            double position = Math.max(0, Math.min(1, range.position(value)));
            if (ticks.isEmpty() || position - ticks.get(ticks.size() - 1).position() >= 0.5 / most) {
                ticks.add(new Tick(position, percent ? digits(100 * value, false) + "%" : digits(value, extreme)));
            }
        }
        return ticks;
    }

    private static String digits(double value, boolean withExponent) {
        BigDecimal round = new BigDecimal(value).round(new MathContext(12)).stripTrailingZeros();
        int exponent = round.precision() - round.scale() - 1;
        return withExponent && Math.abs(exponent) > 3 || exponent < -4
                ? round.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent
                : Text.exact(round.doubleValue());
    }
}
