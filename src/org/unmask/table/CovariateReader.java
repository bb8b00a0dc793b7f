package org.unmask.table;

import java.util.List;
import org.unmask.message.Text;

/** Reads the covariates of a table's rows. They bear the names under which they were asked for. */
public final class CovariateReader {
    public static final CovariateReader NONE = new CovariateReader(List.of(), List.of(), new boolean[0]);

    private static final int ROWS_TO_JUDGE_FROM = 1000;

    private final List<CovariateColumn> asked;
    private final List<String> names;
    private final List<Field> fields;
    private final boolean[] numeric;

    private CovariateReader(List<CovariateColumn> asked, List<Field> fields, boolean[] numeric) {
        this.asked = asked;
        this.names = List.copyOf(asked.stream().map(CovariateColumn::name).toList());
        this.fields = fields;
        this.numeric = numeric;
    }

    /** The reader of the covariates that were {@linkplain ColumnChoices#withCovariates asked for}. */
    public static CovariateReader of(Table table, Fields found) {
        List<CovariateColumn> asked = List.copyOf(found.covariates().keySet());
        List<Field> fields = List.copyOf(found.covariates().values());
        boolean[] numeric = new boolean[asked.size()];
        for (int j = 0; j < numeric.length; j++) {
            numeric[j] = switch (asked.get(j).holds()) {
                case NUMBERS -> true;
                case LEVELS -> false;
                case EITHER -> holdsMostlyNumbers(table, fields.get(j));
            };
        }
        return new CovariateReader(asked, fields, numeric);
    }

    private static boolean holdsMostlyNumbers(Table table, Field field) {
        int[] lead = {0};
        table.head(ROWS_TO_JUDGE_FROM, row -> {
            if (!field.isMissing(row)) {
                lead[0] += Double.isFinite(row.real(field.index())) ? 1 : -1;
            }
        });
        return lead[0] > 0;
    }

    /** The row's values, none of which may be missing. */
    public Covariates read(Row row) {
        if (numeric.length == 0) {
            return Covariates.NONE;
        }
        Object[] values = new Object[numeric.length];
        for (int j = 0; j < values.length; j++) {
            values[j] = read(row, j);
        }
        return Covariates.of(names, values);
    }

    /** One of the row's values, a {@code Double} or a {@code String}. */
    public Object read(Row row, int covariate) {
        Field field = fields.get(covariate);
        if (!numeric[covariate]) {
            return field.name(row);
        }
        double value = field.isMissing(row) ? field.number(row) : row.real(field.index());
        if (!Double.isFinite(value)) {
            String remedy = "Correct the cell, or give the covariate the form \"category\" if its values are names.";
            throw field.fault(row, Text.quoted(field.text(row)) + " is not a number.", remedy);
        }
        double above = asked.get(covariate).above();
        if (value <= above) {
            String problem = "%s is not above %s, as the covariate's form needs."
                    .formatted(Text.exact(value), Text.exact(above));
            throw field.fault(row, problem, "Correct the cell, or give the covariate another form.");
        }
        return value + 0.0;
    }

    public boolean isMissing(Row row, int covariate) {
        Field field = fields.get(covariate);
        return field.isMissing(row) && (numeric[covariate] || !field.isNorthAmerica(row));
    }

    public List<String> names() {
        return names;
    }

    /** The column of each covariate. */
    public List<Field> fields() {
        return fields;
    }
}
