package dev.qpump;

import org.jspecify.annotations.Nullable;

/** Input that has no answer. The message is written for the user, and names the cause. */
public class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with the cause in words. */
    public BadInputException(String message) {
        super(message);
    }

    /** Creates the exception with the cause in words, and the failure that revealed it. */
    public BadInputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Returns the same complaint with a place in front, such as {@code model.yaml:7}. */
    public BadInputException at(String place) {
        return new BadInputException(place + ": " + getMessage(), this);
    }
}
