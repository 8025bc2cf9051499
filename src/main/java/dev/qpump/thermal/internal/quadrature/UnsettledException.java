package dev.qpump.thermal.internal.quadrature;

/** Halving has used up the working digits of time, and an integral has still not settled. */
public final class UnsettledException extends ArithmeticException {
    private static final long serialVersionUID = 1L;

    UnsettledException(String place) {
        super("an integral that does not settle near " + place);
    }
}
