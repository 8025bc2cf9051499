package dev.qpump.discriminant;

/** Hears how far the work on a table has come. */
@FunctionalInterface
public interface TableListener {
    /** The stage in which the sets of minimal trees are found. */
    String TREE_SETS = "sets of minimal trees";

    /** The stage in which the walls of each facet are worked out. */
    String FACETS = "facets";

    /** The stage in which cells are listed. */
    String ROWS = "rows";

    /** Hears nothing. */
    TableListener NONE = (stage, done, total) -> {};

    /**
     * Is called now and then during each stage, and at its end with {@code done == total}.
     *
     * @param stage what is being counted
     * @param done how many are done
     * @param total how many there are, or -1 if that is not known
     */
    void reached(String stage, long done, long total);

    /** Is told in words how large a long table will be, before its first row. */
    default void announced(String size) {}
}
