package dev.qpump.segments;

import dev.qpump.BadInputException;
import dev.qpump.network.Current;
import dev.qpump.protocol.Model;
import dev.qpump.segments.internal.search.CoverSearch;
import dev.qpump.segments.internal.search.SafeSegment;
import dev.qpump.segments.internal.search.TypedProtocol;
import java.util.ArrayList;
import java.util.List;

/**
 * The period cut into safe segments, which shows that a protocol is good or robust and gives its current. It is found
 * by halving, with interval arithmetic on the functions as they were typed. It takes the groups from the model, but no
 * crossing time, event or verdict, so it is a check on {@code Pump}. See proofs/segments.md. Immutable.
 */
public final class Cover {
    private final List<Segment> segments;
    private final Current current;

    private Cover(List<Segment> segments, Current current) {
        this.segments = segments;
        this.current = current;
    }

    /**
     * Finds a cover.
     *
     * @throws NoCoverException if the protocol is neither good nor robust, or too nearly neither
     * @throws BadInputException if an energy or a barrier has no value
     */
    public static Cover of(Model model) {
        CoverSearch search = new CoverSearch(TypedProtocol.of(model));
        if (!search.isFound()) {
            throw new NoCoverException(search.failure(), search.isOutOfWork());
        }
        return new Cover(merged(search), Current.of(model.network(), SafeSegment.current(search.segments())));
    }

    /** Joins neighbours on which one group alone is lowest. The two sides of a jump stay as they were shown safe. */
    private static List<Segment> merged(CoverSearch search) {
        List<SafeSegment> found = search.segments();
        List<Segment> segments = new ArrayList<>();
        for (int start = 0, end; start < found.size(); start = end) {
            int bits = found.get(start).bits();
            for (end = start + 1; end < found.size() && isQuiet(found, start) && isQuiet(found, end); end++) {
                bits = Math.max(bits, found.get(end).bits());
            }
            segments.add(
                    new Segment(search, found.get(start), found.get(end - 1).to(), bits));
        }
        return List.copyOf(segments);
    }

    /** Two quiet neighbours have the same group, as neighbours always share one. */
    private static boolean isQuiet(List<SafeSegment> found, int k) {
        boolean precedesJump = k + 1 < found.size() && found.get(k + 1).jump() != null;
        return found.get(k).lowest().size() == 1 && found.get(k).jump() == null && !precedesJump;
    }

    /** Returns the segments in order of time, from 0 to 1 without a gap. */
    public List<Segment> segments() {
        return segments;
    }

    /** Returns the current per cycle: the sum of the flows between groups that neighbouring segments share. */
    public Current current() {
        return current;
    }
}
