package org.unmask.message;

import java.util.Optional;

/** A fault in the data or the settings that the user can mend. Both front ends show it as it is. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String problem;
    private final String remedy;
    private final String origin;

    /** Both texts are whole sentences. The remedy names a setting by its dialog label and its flag. */
    public InputException(String problem, String remedy) {
        this(problem, remedy, null);
    }

    private InputException(String problem, String remedy, String origin) {
        super((problem + " " + remedy).strip(), null, false, false);
        this.problem = problem;
        this.remedy = remedy;
        this.origin = origin;
    }

    /** A fault in one cell; the problem continues the sentence {@code Row 14, column "time": }. */
    public static InputException inCell(long row, String column, String problem, String remedy) {
        return new InputException(place(row, column) + problem, remedy);
    }

    /** This fault, with the place at which the user finds its row: a file's line, or a RowID. */
    public InputException at(String place) {
        return new InputException(problem, remedy, place);
    }

    private static String place(long row, String column) {
        return "Row " + row + ", column " + Text.quoted(column) + ": ";
    }

    public String problem() {
        return problem;
    }

    public String remedy() {
        return remedy;
    }

    /** The row at fault in the front end's own terms, if known. */
    public Optional<String> origin() {
        return Optional.ofNullable(origin);
    }
}
