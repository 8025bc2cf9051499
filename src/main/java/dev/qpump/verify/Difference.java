package dev.qpump.verify;

import org.jspecify.annotations.Nullable;

/**
 * A quantity that is other than claimed.
 *
 * @param quantity its key under {@code expect:}, such as {@code current}
 * @param link the id of the link, for a current on one
 * @param claimed the claimed value
 * @param found the value that the route found
 */
public record Difference(String quantity, @Nullable String link, String claimed, String found) {
    @Override
    public String toString() {
        return (link == null ? quantity : "link " + link) + ": claimed " + claimed + ", found " + found;
    }
}
