package dev.qpump.explore;

import dev.qpump.BadInputException;
import dev.qpump.explore.internal.search.Threads;
import java.util.List;
import java.util.function.Predicate;

/** Runs the tasks of a search: on threads, or on a cluster. */
public interface Workers {
    /** Runs the tasks, and hands their results to the receiver in the tasks' order for as long as it returns true. */
    void run(List<Task> tasks, Predicate<Task.Result> receiver);

    /**
     * Returns workers that use that many threads of this machine.
     *
     * @throws BadInputException unless the number is from 1 to 1024
     */
    static Workers threads(int count) {
        if (count < 1 || count > Threads.MAX_COUNT) {
            throw new BadInputException("the number of threads must be from 1 to the limit of " + Threads.MAX_COUNT);
        }
        return new Threads(count);
    }
}
