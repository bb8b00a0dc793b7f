package org.unmask.cli.csv;

import org.unmask.table.Row;

/** The row that a {@link CsvTable} is passing. */
final class CsvRow implements Row {
    private final String file;
    private final RecordBuffer cells;
    private final NumberColumn[] numbers;
    private final boolean quotesAllText;
    private long number;

    /** @param quotesAllText whether the file quotes all text; if it does not, a quoted NA is a name and not missing */
    CsvRow(String file, RecordBuffer cells, NumberColumn[] numbers, boolean quotesAllText) {
        this.file = file;
        this.cells = cells;
        this.numbers = numbers;
        this.quotesAllText = quotesAllText;
    }

    CsvRow next() {
        number++;
        return this;
    }

    @Override
    public long number() {
        return number;
    }

    @Override
    public String origin() {
        return "line " + cells.line() + " of " + file;
    }

    @Override
    public Object cell(int column) {
        return cells.isEmpty(column) ? null : CellText.unescape(cells.text(column));
    }

    @Override
    public boolean isMissing(int column) {
        return cells.isEmpty(column)
                || CellText.mayMeanMissing(cells.initial(column))
                        && (quotesAllText || !cells.isQuoted(column))
                        && CellText.meansMissing(cells.text(column));
    }

    @Override
    public double real(int column) {
        return numbers[column].read(cells, this);
    }
}
