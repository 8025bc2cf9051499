package dev.qpump.segments;

/** No safe cover of the period was found. The message names the time and the groups that stood in the way. */
public final class NoCoverException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean outOfWork;

    NoCoverException(String failure, boolean outOfWork) {
        super("no safe segments were found" + (outOfWork ? " within the limit on work: " : ": ") + failure);
        this.outOfWork = outOfWork;
    }

    /** Returns whether the budget of work ended the search, rather than the finest precision. */
    public boolean isOutOfWork() {
        return outOfWork;
    }
}
