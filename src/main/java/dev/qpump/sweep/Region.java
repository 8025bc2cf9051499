package dev.qpump.sweep;

import dev.qpump.network.Current;
import java.util.List;

/**
 * All the boxes of a phase diagram that have one current. They need not be connected.
 *
 * @param current the current per cycle
 * @param boxes rectangles on all of which the protocol is proved to be good or robust, with that current
 */
public record Region(Current current, List<Box> boxes) {
    /** Copies the boxes. */
    public Region {
        boxes = List.copyOf(boxes);
    }
}
