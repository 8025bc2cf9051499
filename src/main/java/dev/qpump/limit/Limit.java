package dev.qpump.limit;

import dev.qpump.limit.internal.closedform.ExactIntegration;
import dev.qpump.limit.internal.numerical.RoundedSum;
import dev.qpump.limit.internal.slopes.ExpandedMeeting;
import dev.qpump.limit.internal.slopes.SlopedStage;
import dev.qpump.network.Current;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.Particles;
import dev.qpump.protocol.Partings;
import dev.qpump.pump.Event;
import dev.qpump.pump.Itinerary;
import dev.qpump.pump.Moment;
import dev.qpump.pump.Move;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Verdict;
import dev.qpump.thermal.Estimate;
import dev.qpump.trees.MinimalTrees;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The adiabatic current per cycle as beta goes to infinity. Where {@link Pump} has a current, it is that. An
 * unquantized protocol has a limit too, which depends on how its functions part at the meetings (proofs/limit.md). It
 * is called exact only where it is proved to be a fraction, never from its digits. Immutable.
 */
public final class Limit {
    private final Verdict verdict;
    private final List<Passage> passages;
    private final List<Moment> doubts;
    private final Current exactPart;
    private final List<SlopedStage> otherParts;
    private final RoundedSum rounding;

    private Limit(
            Verdict verdict,
            List<Passage> passages,
            List<Moment> doubts,
            Current exactPart,
            List<SlopedStage> otherParts,
            RoundedSum rounding) {
        this.verdict = verdict;
        this.passages = List.copyOf(passages);
        this.doubts = List.copyOf(doubts);
        this.exactPart = exactPart;
        this.otherParts = List.copyOf(otherParts);
        this.rounding = rounding;
    }

    /**
     * Does all the exact work. Decimals are computed when they are asked for.
     *
     * @throws dev.qpump.BadInputException if a function has no value, or if irrational weights would decide the result
     */
    public static Limit of(Model model) {
        Partings partings = Partings.of(model);
        Itinerary itinerary = partings.itinerary();
        Pump pump = Pump.of(itinerary);
        if (pump.verdict().hasCurrent()) {
            return new Limit(pump.verdict(), List.of(), List.of(), pump.current(), List.of(), new RoundedSum(0));
        }
        List<ExpandedMeeting> meetings = new ArrayList<>();
        List<Moment> doubts = new ArrayList<>();
        for (int number = 0; number < itinerary.events().size(); number++) {
            Event event = itinerary.events().get(number);
            Verdict verdict = event.verdict();
            if (!verdict.hasCurrent()) {
                Optional<ExpandedMeeting> meeting = verdict == Verdict.UNQUANTIZED
                        ? ExpandedMeeting.of(partings, number, model.prefactors())
                        : Optional.empty();
                meeting.ifPresentOrElse(meetings::add, () -> doubts.add(event.time()));
            }
        }
        if (!doubts.isEmpty()) {
            Current none = Current.zero(model.network());
            return new Limit(Verdict.UNDECIDED, List.of(), doubts, none, List.of(), new RoundedSum(0));
        }
        return through(itinerary, meetings);
    }

    /** The limit is the sum of the moves, as if the protocol were quantized, plus the excess of every stage. */
    private static Limit through(Itinerary itinerary, List<ExpandedMeeting> meetings) {
        Current certain = Move.of(itinerary).stream()
                .map(move -> MinimalTrees.of(move.order()).flow(move.from(), move.to()))
                .reduce(Current.zero(itinerary.network()), Current::add);
        List<SlopedStage> stages =
                meetings.stream().flatMap(each -> each.varying().stream()).toList();
        RoundedSum rounding = new RoundedSum(stages.size());
        ExactIntegration integration = new ExactIntegration();
        List<Passage> passages = new ArrayList<>();
        Current exactPart = certain;
        List<SlopedStage> otherParts = new ArrayList<>();
        for (ExpandedMeeting meeting : meetings) {
            ExactIntegration.Result result = integration.sum(meeting.varying());
            Current excess = meeting.constantExcess().add(exactOrZero(result, itinerary));
            List<SlopedStage> open = result.excess().isPresent() ? List.of() : meeting.varying();
            passages.add(new Passage(
                    meeting.time(),
                    meeting.contacts(),
                    result.finding(),
                    meeting.halfMoves().add(excess),
                    open,
                    rounding));
            exactPart = exactPart.add(excess);
            otherParts.addAll(open);
        }
        ExactIntegration.Result rest = integration.sum(otherParts);
        return new Limit(
                Verdict.UNQUANTIZED,
                passages,
                List.of(),
                exactPart.add(exactOrZero(rest, itinerary)),
                rest.excess().isPresent() ? List.of() : otherParts,
                rounding);
    }

    private static Current exactOrZero(ExactIntegration.Result result, Itinerary itinerary) {
        return result.excess()
                .map(excess -> Current.of(itinerary.network(), excess))
                .orElse(Current.zero(itinerary.network()));
    }

    /** Returns the verdict of {@link Pump}, or undecided if there is {@linkplain #doubts() any doubt}. */
    public Verdict verdict() {
        return verdict;
    }

    /** Returns whether the limit is known, exactly or not: whether the verdict is anything but undecided. */
    public boolean hasValue() {
        return verdict != Verdict.UNDECIDED;
    }

    /** Returns whether the limit is proved to be a fraction on every link. */
    public boolean isExact() {
        return hasValue() && otherParts.isEmpty();
    }

    /**
     * Returns the exact limit.
     *
     * @throws IllegalStateException unless it {@linkplain #isExact() is exact}
     */
    public Current current() {
        requireValue();
        if (!isExact()) {
            throw new IllegalStateException("the limit is not shown to be a fraction: use estimate");
        }
        return exactPart;
    }

    /**
     * Returns the limit on each link, exact or not, to the given decimals.
     *
     * @throws IllegalStateException unless it {@linkplain #hasValue() has a value}
     * @throws dev.qpump.LimitException if that is past the limit on digits or on work
     */
    public Estimate estimate(int digits) {
        requireValue();
        return rounding.of(exactPart, otherParts, digits);
    }

    /** Returns the same for one particle's mean current on the links between the stations of a model of several. */
    public Estimate estimatePerParticle(Particles particles, int digits) {
        requireValue();
        int links = Math.max(1, exactPart.network().linkCount());
        return rounding.of(exactPart, otherParts, digits, particles::perParticle, links);
    }

    private void requireValue() {
        if (!hasValue()) {
            throw new IllegalStateException("the protocol is undecided, so its limit is not known");
        }
    }

    /** Returns the meetings that make the protocol unquantized, in order of time; none for any other verdict. */
    public List<Passage> passages() {
        return passages;
    }

    /** Returns the times at which a tie that may matter, or the order at which it opens, could not be settled. */
    public List<Moment> doubts() {
        return doubts;
    }
}
