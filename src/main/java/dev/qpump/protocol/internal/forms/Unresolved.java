package dev.qpump.protocol.internal.forms;

/** A comparison is still open when its share of the work is spent. Users never see this exception. */
public final class Unresolved extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Unresolved() {
        super("a comparison is open", null, false, false);
    }
}
