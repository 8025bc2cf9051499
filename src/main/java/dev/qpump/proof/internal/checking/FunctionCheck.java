package dev.qpump.proof.internal.checking;

import dev.qpump.network.Network;
import dev.qpump.proof.Assumption;
import dev.qpump.proof.Proof;
import dev.qpump.proof.ProvedSegment;
import dev.qpump.segments.internal.interval.Enclosure;
import dev.qpump.segments.internal.interval.EnclosurePrecision;
import dev.qpump.segments.internal.typed.Crossing;
import dev.qpump.segments.internal.typed.Cuts;
import dev.qpump.segments.internal.typed.TimeSpan;
import dev.qpump.segments.internal.typed.TypedSum;
import dev.qpump.segments.internal.typed.Valuation;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Confirms what a proof states about the functions: the inequalities and the lowest groups of each segment. */
final class FunctionCheck {
    /** Assumptions are tried at so many even times, beside those of the segments; a prime, to miss symmetries. */
    private static final int TRIAL_TIMES = 61;

    private static final EnclosurePrecision TRIAL_PRECISION =
            EnclosurePrecision.DOUBLES.finer().finer();

    private final Proof proof;
    private final TypedModel typed;
    private final Network network;
    private final SeparationCheck separations;

    FunctionCheck(Proof proof, TypedModel typed) {
        this.proof = proof;
        this.typed = typed;
        network = proof.model().network();
        separations = new SeparationCheck(new Cuts(typed.translator()));
    }

    /** Looks for a time at which two functions that are assumed equal surely differ. */
    Optional<String> firstRefutedAssumption() {
        if (proof.assumptions().isEmpty()) {
            return Optional.empty();
        }
        for (BigFraction time : trialTimes()) {
            Valuation trial = new Valuation(TimeSpan.after(time), TRIAL_PRECISION);
            for (Assumption assumption : proof.assumptions()) {
                TypedGroups members = assumption.ofLinks() ? typed.links() : typed.nodes();
                Enclosure difference =
                        trial.of(members.asTyped(assumption.first()).minus(members.asTyped(assumption.second())));
                if (difference.isPositive() || difference.isNegative()) {
                    return Optional.of("the assumption that " + assumption.describe(network) + " is false");
                }
            }
        }
        return Optional.empty();
    }

    private List<BigFraction> trialTimes() {
        return Stream.concat(
                        IntStream.range(0, TRIAL_TIMES).mapToObj(k -> BigFraction.of(k, TRIAL_TIMES)),
                        proof.segments().stream()
                                .flatMap(segment -> Stream.of(
                                        segment.from(),
                                        segment.from().add(segment.to()).divide(2))))
                .toList();
    }

    /** Checks one segment of a cover that is in order. Beside a jump, the span takes in the segment across it. */
    Optional<String> firstFault(int k) {
        List<ProvedSegment> segments = proof.segments();
        ProvedSegment segment = segments.get(k);
        List<Separation> energies = ofEnergies(segment);
        List<Separation> all =
                Stream.concat(ofBarriers(segment), energies.stream()).toList();
        String jump = segment.jump();
        if (jump != null) {
            return atJump(jump, TimeSpan.between(segments.get(k - 1).from(), segment.to()), energies, all);
        }
        String nextJump = k + 1 < segments.size() ? segments.get(k + 1).jump() : null;
        Optional<String> fault = nextJump == null
                ? separations.firstFault(TimeSpan.between(segment.from(), segment.to()), all)
                : atJump(
                        nextJump,
                        TimeSpan.between(segment.from(), segments.get(k + 1).to()),
                        all,
                        List.of());
        return fault.or(() -> separations.firstFault(TimeSpan.before(segment.from()), energies));
    }

    /** Confirms some inequalities before the one time in a span at which an expression changes sign, others after. */
    private Optional<String> atJump(String expression, TimeSpan span, List<Separation> before, List<Separation> after) {
        TypedSum function = TypedModel.parse(expression, proof.model(), typed.translator());
        String fault = "'" + expression + "' is not shown to change its sign just once";
        for (EnclosurePrecision precision = EnclosurePrecision.DOUBLES; ; precision = precision.finer()) {
            Crossing crossing = Crossing.of(new Valuation(span, precision), function);
            if (crossing != null) {
                List<Separation> open = separations.notShown(before, crossing.before());
                open.addAll(separations.notShown(after, crossing.after()));
                if (open.isEmpty()) {
                    return Optional.empty();
                }
                fault = open.get(0) + " is not shown beside the jump";
            }
            if (precision.isFinest()) {
                return Optional.of(fault);
            }
        }
    }

    private Stream<Separation> ofBarriers(ProvedSegment segment) {
        return segment.inequalities().stream()
                .map(below -> new Separation(
                        List.of(typed.links().functionOf(below.lower())),
                        typed.links().functionOf(below.upper()),
                        () -> network.linkId(below.lower()) + " < " + network.linkId(below.upper())));
    }

    /** Every other group must be above one of the lowest. Of the fixed groups, the least of those speaks for all. */
    private List<Separation> ofEnergies(ProvedSegment segment) {
        TypedGroups nodes = typed.nodes();
        Set<Integer> lowest = segment.lowest().stream().map(nodes::of).collect(Collectors.toSet());
        List<TypedSum> functions =
                segment.lowest().stream().map(nodes::functionOf).toList();
        String least = segment.lowest().stream().map(network::nodeId).collect(Collectors.joining(", ", "min(", ")"));
        IntStream fixed = IntStream.range(0, nodes.fixedCount()).filter(group -> !lowest.contains(group));
        IntStream moving = IntStream.range(nodes.fixedCount(), nodes.count()).filter(group -> !lowest.contains(group));
        return IntStream.concat(fixed.limit(1), moving)
                .map(nodes::first)
                .mapToObj(node -> new Separation(
                        functions,
                        nodes.functionOf(node),
                        () -> least + " < " + network.nodeId(node) + " of the energies"))
                .toList();
    }
}
