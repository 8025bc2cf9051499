package dev.qpump.segments.internal.search;

import dev.qpump.exact.RationalVector;
import dev.qpump.segments.internal.typed.DomainCheck;
import dev.qpump.segments.internal.typed.ParameterBox;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An attempt to cover the period for a whole box of parameters. It stops at the first time that is unsafe for the box,
 * and keeps its safe segments, which are safe for every box within. Immutable.
 */
public final class BoxAttempt {
    /** The budget of one attempt, in enclosures of doubles. */
    private static final long WORK = 2_000_000;

    /** The finest precision, for misses that are not the box's doing. Finer ones cost too much for many boxes. */
    private static final int MAX_BITS = 512;

    /** Time is halved this many times more than the box. Past that, it is the box that is too wide. */
    private static final int EXTRA_DEPTH = 24;

    private final BoxProver prover;
    private final @Nullable BoxAttempt parent;

    /** The segments that this attempt has added to those of its ancestors. */
    private final List<SafeSegment> safe;

    private final List<OpenStretch> open;
    private final boolean isDefined;
    private final @Nullable String failure;
    private final long work;

    BoxAttempt(BoxProver prover) {
        this.prover = prover;
        parent = null;
        safe = List.of();
        open = List.of(OpenStretch.wholePeriod(prover.protocol, prover.openAtAllTimes));
        isDefined = false;
        failure = null;
        work = 0;
    }

    private BoxAttempt(BoxAttempt parent, ParameterBox box) {
        this.parent = parent;
        prover = parent.prover;
        TypedProtocol protocol = prover.protocol;
        Optional<String> doubt = parent.isDefined ? Optional.empty() : DomainCheck.doubt(protocol.translator, box);
        isDefined = doubt.isEmpty();
        SafetyJudge judge = new SafetyJudge(protocol, true);
        DepthFirstHalving halving = new DepthFirstHalving(protocol, judge, parent.open);
        if (isDefined) {
            failure = halving.run(prover.openAtAllTimes, box, limits(box)) ? null : halving.failure();
        } else {
            failure = doubt.get();
        }
        safe = halving.safe();
        open = halving.open();
        work = judge.work() + 1;
    }

    private DepthFirstHalving.Limits limits(ParameterBox box) {

        int depth = EXTRA_DEPTH + Math.max(0, -Math.getExponent(box.width()));
        return new DepthFirstHalving.Limits(WORK + prover.protocol.workForSize(), MAX_BITS, depth);
    }

    /** Tries a box within this attempt's own, given by the ends of its sides. */
    public BoxAttempt narrow(List<BigFraction> lows, List<BigFraction> highs) {
        return new BoxAttempt(this, new ParameterBox(lows, highs));
    }

    /** Returns whether the whole box has one current. */
    public boolean isSafe() {
        return open.isEmpty();
    }

    /** Returns the current by link, of an attempt that is safe. */
    public RationalVector current() {
        if (!isSafe()) {
            throw new IllegalStateException("the box is not safe: " + failure);
        }
        List<SafeSegment> cover = new ArrayList<>();
        for (BoxAttempt attempt = this; attempt != null; attempt = attempt.parent) {
            cover.addAll(attempt.safe);
        }
        cover.sort(SafeSegment::compareStarts);
        return SafeSegment.current(cover);
    }

    /** Returns the work of this attempt alone, in enclosures of doubles. It is the same on every machine. */
    public long work() {
        return work;
    }

    /** Says what may be undefined somewhere in the box, if that is why the attempt failed. */
    public Optional<String> undefined() {
        return Optional.ofNullable(isDefined ? null : failure);
    }

    /** Says when and what may meet, if that is why the attempt failed. */
    public Optional<String> obstacle() {
        return Optional.ofNullable(isDefined ? failure : null);
    }
}
