package dev.qpump.protocol;

/** A comparison outside the exact classes is still open at the stated precision. It never leaves this package. */
final class Unresolved extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unresolved() {
        super("a comparison is open", null, false, false);
    }
}
