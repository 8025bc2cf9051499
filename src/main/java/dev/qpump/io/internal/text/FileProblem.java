package dev.qpump.io.internal.text;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import java.util.function.Supplier;

/** Gives a complaint the place at which it arose, once: an inner place is more exact than any outer one. */
public final class FileProblem extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final BadInputException placed;

    private FileProblem(BadInputException placed) {
        super(String.valueOf(placed.getMessage()), placed);
        this.placed = placed;
    }

    public static FileProblem at(String place, String cause) {
        return new FileProblem(new BadInputException(cause).at(place));
    }

    public static FileProblem at(String place, BadInputException complaint) {
        return complaint instanceof FileProblem problem ? problem : new FileProblem(complaint.at(place));
    }

    public static FileProblem limit(String place, String cause) {
        return at(place, new LimitException(cause));
    }

    /** Runs a step, and gives its complaints the place. */
    public static <T> T within(String place, Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException e) {
            throw at(place, e);
        }
    }

    /** Returns the complaint in its own class, for callers outside this package. */
    public BadInputException unwrap() {
        return placed;
    }
}
