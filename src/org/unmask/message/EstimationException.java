package org.unmask.message;

/** The data are well formed but cannot support the estimate asked for. The message is written for the user. */
public final class EstimationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public EstimationException(String message) {
        super(message);
    }
}
