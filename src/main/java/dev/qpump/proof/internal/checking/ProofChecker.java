package dev.qpump.proof.internal.checking;

import dev.qpump.exact.Fractions;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.proof.Proof;
import dev.qpump.proof.Proof.Fault;
import dev.qpump.proof.Proof.Step;
import dev.qpump.proof.ProvedSegment;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** Takes a proof through its four steps (proofs/soundness.md). proofs/check.py does the same in Python, on purpose. */
public final class ProofChecker {
    private final Proof proof;
    private final TypedModel typed;
    private final Network network;
    private final List<ProvedSegment> segments;

    /** Takes the proof's model as it is typed under the proof's assumptions. */
    public ProofChecker(Proof proof, TypedModel typed) {
        this.proof = proof;
        this.typed = typed;
        network = proof.model().network();
        segments = proof.segments();
    }

    public Optional<Fault> firstFault() {
        FunctionCheck functions = new FunctionCheck(proof, typed);
        return in(Step.COVER, cover())
                .or(() -> in(Step.FUNCTIONS, functions.firstRefutedAssumption()))
                .or(() -> in(Step.FUNCTIONS, inAnySegment(functions::firstFault)))
                .or(() -> in(
                        Step.KIRCHHOFF, inAnySegment(k -> new FlowCheck(network, typed, segments.get(k)).firstFault())))
                .or(() -> in(Step.SUM, sum()));
    }

    private static Optional<Fault> in(Step step, Optional<String> fault) {
        return fault.map(description -> new Fault(step, description));
    }

    private Optional<String> inAnySegment(IntFunction<Optional<String>> test) {
        for (int k = 0; k < segments.size(); k++) {
            Optional<String> fault = test.apply(k);
            if (fault.isPresent()) {
                return Optional.of(inSegment(k, fault.get()));
            }
        }
        return Optional.empty();
    }

    private String inSegment(int k, String fault) {
        return "segment " + (k + 1) + ", from "
                + Fractions.format(segments.get(k).from()) + " to "
                + Fractions.format(segments.get(k).to()) + ": " + fault;
    }

    private Optional<String> cover() {
        return segments.isEmpty() ? Optional.of("there are no segments") : inAnySegment(this::misplaced);
    }

    private Optional<String> misplaced(int k) {
        ProvedSegment segment = segments.get(k);
        BigFraction start = k == 0 ? BigFraction.ZERO : segments.get(k - 1).to();
        if (!segment.from().equals(start)) {
            return Optional.of("it should start at " + Fractions.format(start));
        }
        if (segment.to().compareTo(start) <= 0) {
            return Optional.of("it does not end after it starts");
        }
        if (k == segments.size() - 1 && !segment.to().equals(BigFraction.ONE)) {
            return Optional.of("the last segment should end at 1");
        }
        if (segment.jump() != null && (k == 0 || segments.get(k - 1).jump() != null)) {
            return Optional.of("a jump must follow a segment that has none");
        }
        return Optional.empty();
    }

    /**
     * At each cut, goes to a shared group in the earlier segment and back from it in the later. That must not depend
     * on the group, and these detours add up to the current.
     */
    private Optional<String> sum() {
        Current excess = proof.current();
        Map<Integer, Current> before = flowsByGroup(segments.get(segments.size() - 1));
        for (int k = 0; k < segments.size(); k++) {
            Map<Integer, Current> after = flowsByGroup(segments.get(k));
            Set<Current> detours = detours(before, after);
            if (detours.size() != 1) {
                return Optional.of(inSegment(
                        k, "it and the segment before do not agree on the lowest groups and flows that they share"));
            }
            excess = excess.subtract(detours.iterator().next());
            before = after;
        }
        return excess.isZero()
                ? Optional.empty()
                : Optional.of("the current is not the sum of the flows on link '"
                        + network.linkId(excess.values().indexAt(0)) + "'");
    }

    /** Returns the different detours through the groups that two neighbours share. */
    private static Set<Current> detours(Map<Integer, Current> before, Map<Integer, Current> after) {
        Set<Current> detours = new HashSet<>();
        before.forEach((group, there) -> {
            Current back = after.get(group);
            if (back != null) {
                detours.add(there.subtract(back));
            }
        });
        return detours;
    }

    private Map<Integer, Current> flowsByGroup(ProvedSegment segment) {
        Map<Integer, Current> flows = new HashMap<>();
        for (int k = 0; k < segment.lowest().size(); k++) {
            flows.put(
                    typed.nodes().of(segment.lowest().get(k)),
                    k == 0 ? Current.zero(network) : segment.flows().get(k - 1).current());
        }
        return flows;
    }
}
