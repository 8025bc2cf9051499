package dev.qpump;

/** Input past one of the stated limits on size, depth or precision. The message says "limit". */
public final class LimitException extends BadInputException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a message that names the limit. */
    public LimitException(String message) {
        super(message);
    }

    @Override
    public LimitException at(String place) {
        return new LimitException(place + ": " + getMessage());
    }
}
