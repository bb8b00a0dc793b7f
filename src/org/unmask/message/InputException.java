package org.unmask.message;

import java.util.Optional;

/** A fault in the data or the settings that the user can mend. Both front ends show it as it is. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String problem;
    private final String remedy;
    private final String origin;

    /** Both texts are whole sentences. They name a setting by concatenating it, never by its flag. */
    public InputException(String problem, String remedy) {
        this(problem, remedy, null, null);
    }

    private InputException(String problem, String remedy, String origin, Throwable cause) {
        super((problem + " " + remedy).strip(), cause, false, false);
        this.problem = problem;
        this.remedy = remedy;
        this.origin = origin;
    }

    /** A fault of Unmask's own that struck one group, and is reported with that group like a fault in its data. */
    public static InputException unexpected(RuntimeException cause) {
        return new InputException("Unmask met an error of its own (" + cause + ").", "Please report it.", null, cause);
    }

    /** A fault in one cell; the problem continues the sentence {@code Row 14, column "time": }. */
    public static InputException inCell(long row, String column, String problem, String remedy) {
        return new InputException("Row " + row + ", column " + Text.quoted(column) + ": " + problem, remedy);
    }

    /** This fault, with the place at which the user finds its row: a file's line, or a RowID. */
    public InputException at(String place) {
        return new InputException(problem, remedy, place, getCause());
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
