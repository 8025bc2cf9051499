package dev.qpump.cli.job;

/** The exit statuses. */
public final class Exit {
    public static final int OK = 0;
    public static final int CLAIM_FAILS = 1;
    public static final int BAD_INPUT = 2;
    public static final int NO_ANSWER = 3;
    public static final int INTERNAL_ERROR = 70;

    private Exit() {}
}
