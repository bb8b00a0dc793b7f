package org.unmask.table;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.unmask.message.InputException;
import org.unmask.message.Text;

/**
 * Reads one role's cells, and words the message when one is at fault.
 *
 * @param index the column's position, or -1 if the table has none for this role; every cell is then missing
 * @param wrongType the fault of a column whose type does not suit the role, which is none as long as it is empty
 */
public record Field(Role role, String column, int index, Optional<InputException> wrongType) {
    /** The largest count that a double still holds exactly after many are summed. */
    private static final double LARGEST_COUNT = 1e12;

    private static final Set<String> TRUE =
            Set.of("true", "t", "1", "yes", "y", "x", "+", "wahr", "ja", "j", "oui", "vrai", "si", "sí", "verdadero");
    private static final Set<String> FALSE =
            Set.of("false", "f", "0", "no", "n", "", "falsch", "nein", "non", "faux", "falso");
    private static final Pattern ZERO_DECIMALS = Pattern.compile("[.,]0*$");

    public Field(Role role, String column, int index) {
        this(role, column, index, Optional.empty());
    }

    public boolean isPresent() {
        return index >= 0;
    }

    /** Whether the column bears its role's own name. */
    public boolean hasStandardName() {
        return Text.key(column).equals(Text.key(role.name()));
    }

    /** A word for a missing value is a name like any other in a group column, where NA may be North America. */
    public boolean isMissing(Row row) {
        return index < 0 || row.isMissing(index) && !(role.name().equals(Role.GROUP.name()) && hasText(row));
    }

    private boolean hasText(Row row) {
        return index >= 0 && row.cell(index) instanceof String text && !text.isBlank();
    }

    public InputException fault(Row row, String problem, String remedy) {
        return row.fault(column, problem, remedy);
    }

    /** A fault in the row of this number, found when that row is no longer at hand. */
    public InputException fault(long row, String problem, String remedy) {
        return InputException.inCell(row, column, problem, remedy);
    }

    /** A value so large that the column probably holds something else than its role. */
    public InputException implausible(Row row, String problem) {
        return fault(row, problem, "Check that the column holds " + role.meaning() + ".");
    }

    /** The cell as trimmed text; a whole number has no decimals, whatever its column's type. */
    public String text(Row row) {
        require(row);
        Object cell = row.cell(index);
        return (cell instanceof Double number ? Text.exact(number) : cell.toString()).strip();
    }

    public String text(Row row, String ifMissing) {
        return isMissing(row) ? ifMissing : text(row);
    }

    /** The cell as a name. That may be NA, for North America, but no other word for a missing value. */
    public String name(Row row) {
        return isNorthAmerica(row) ? "NA" : text(row);
    }

    boolean isNorthAmerica(Row row) {
        return hasText(row) && row.cell(index).toString().strip().equals("NA");
    }

    /** A finite number. */
    public double number(Row row) {
        require(row);
        return requireFinite(row, row.real(index));
    }

    private double requireFinite(Row row, double value) {
        if (!Double.isFinite(value)) {
            throw fault(row, Text.quoted(text(row)) + " is not a number.", "Enter " + role.meaning() + " as a number.");
        }
        return value;
    }

    /** A number that is zero or positive. */
    public double age(Row row) {
        return checkedAge(row, number(row));
    }

    /** The age that a part of the cell's text spells. */
    public double ageIn(Row row, String part) {
        return checkedAge(row, row.real(index, part));
    }

    /** A value that was read from the cell, if it is an age. */
    public double checkedAge(Row row, double value) {
        requireFinite(row, value);
        if (value < 0) {
            String remedy = "Ages count from the in-service date; check for a record dated before it.";
            throw fault(row, Text.exact(value) + " is negative.", remedy);
        }
        // Adding zero turns -0.0 into 0.0, which sorts and compares differently.
        return value + 0.0;
    }

    public double age(Row row, double ifMissing) {
        return isMissing(row) ? ifMissing : age(row);
    }

    /** A whole number that is at least the given one. */
    public long whole(Row row, long least) {
        double value = number(row);
        if (value < least || value != Math.rint(value) || value > LARGEST_COUNT) {
            String range = " from " + least + " to " + Text.number(LARGEST_COUNT) + ".";
            throw fault(row, Text.exact(value) + " is not a whole number" + range, "Enter " + role.meaning() + ".");
        }
        return (long) value;
    }

    private void require(Row row) {
        if (index < 0) {
            throw new InputException(
                    "The table has no column of " + role.meaning() + ".", "Choose " + role.setting() + ".");
        }
        if (isMissing(row)) {
            String problem = hasText(row)
                    ? Text.quoted(row.cell(index).toString()) + " stands for a missing value."
                    : "the cell is empty.";
            throw fault(row, problem, "Fill in " + role.meaning() + ", or remove the row.");
        }
        if (wrongType.isPresent()) {
            throw wrongType.get();
        }
    }

    /** What a cell's text says, if true or false. The empty text is false. */
    public static Optional<Boolean> truthOf(String text) {
        String word = text.length() > 1 && Character.isDigit(text.charAt(0))
                ? ZERO_DECIMALS.matcher(text).replaceFirst("")
                : text.toLowerCase(Locale.ROOT);
        return TRUE.contains(word) || FALSE.contains(word) ? Optional.of(TRUE.contains(word)) : Optional.empty();
    }
}
