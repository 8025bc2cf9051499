package dev.qpump.cli;

/** The exit statuses. */
final class Exit {
    static final int OK = 0;
    static final int CLAIM_FAILS = 1;
    static final int BAD_INPUT = 2;
    static final int NO_ANSWER = 3;
    static final int INTERNAL_ERROR = 70;

    private Exit() {}
}
