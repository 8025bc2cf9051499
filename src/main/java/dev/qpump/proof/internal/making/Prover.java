package dev.qpump.proof.internal.making;

import dev.qpump.LimitException;
import dev.qpump.certificate.internal.potentials.Potentials;
import dev.qpump.exact.RationalVector;
import dev.qpump.network.Current;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import dev.qpump.proof.Assumption;
import dev.qpump.proof.Proof;
import dev.qpump.proof.ProvedSegment;
import dev.qpump.proof.ProvedSegment.LinkBelow;
import dev.qpump.proof.internal.checking.Contraction;
import dev.qpump.proof.internal.checking.FlowCheck;
import dev.qpump.proof.internal.checking.KnownOrder;
import dev.qpump.proof.internal.checking.ProofChecker;
import dev.qpump.proof.internal.checking.TypedGroups;
import dev.qpump.proof.internal.checking.TypedModel;
import dev.qpump.protocol.Model;
import dev.qpump.segments.Cover;
import dev.qpump.segments.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Turns a cover into a proof: it adds the assumptions and the potentials, and lets the checker confirm the result. */
public final class Prover {
    /** Inequalities are tried one by one if that visits no more links than this for a segment: a few milliseconds. */
    private static final long MAX_PRUNING = 100_000;

    private final Network network;
    private final TypedModel typed;

    private Prover(Network network, TypedModel typed) {
        this.network = network;
        this.typed = typed;
    }

    public static Proof prove(Model model) {
        if (!model.prefactors().isNone()) {
            // A proof holds rational weights only. This refuses the model if irrational ones decide a transfer.
            model.itinerary();
        }
        Cover cover = Cover.of(model);
        Network network = model.network();
        TypedModel plain = new TypedModel(model, List.of());
        List<Assumption> assumptions = new ArrayList<>(assumptions(false, network.energyGroups(), plain.nodes()));
        assumptions.addAll(assumptions(true, network.barrierGroups(), plain.links()));
        Prover prover = new Prover(network, assumptions.isEmpty() ? plain : new TypedModel(model, assumptions));
        List<ProvedSegment> segments =
                cover.segments().stream().map(prover::proved).toList();
        Proof proof = new Proof(model, assumptions, merged(segments), cover.current());
        new ProofChecker(proof, prover.typed).firstFault().ifPresent(fault -> {
            throw new LimitException(
                    "the proof that was found is past the limits of the checker: " + fault.description());
        });
        return proof;
    }

    /** Joins neighbours that state the same. The two sides of a jump stay as they are. */
    private static List<ProvedSegment> merged(List<ProvedSegment> segments) {
        List<ProvedSegment> merged = new ArrayList<>();
        for (int k = 0; k < segments.size(); k++) {
            ProvedSegment segment = segments.get(k);
            boolean besideJump = segment.jump() != null
                    || (k + 1 < segments.size() && segments.get(k + 1).jump() != null);
            ProvedSegment last = k == 0 ? null : merged.get(merged.size() - 1);
            if (last != null && !besideJump && last.equals(during(last.from(), last.to(), segment))) {
                merged.set(merged.size() - 1, during(last.from(), segment.to(), segment));
            } else {
                merged.add(segment);
            }
        }
        return merged;
    }

    private static ProvedSegment during(BigFraction from, BigFraction to, ProvedSegment segment) {
        return new ProvedSegment(from, to, null, segment.lowest(), segment.inequalities(), segment.flows());
    }

    /** Returns one assumption for each further spelling within a group. */
    private static List<Assumption> assumptions(boolean ofLinks, Groups groups, TypedGroups spellings) {
        List<Assumption> assumptions = new ArrayList<>();
        for (int group = 0; group < groups.count(); group++) {
            if (groups.size(group) > 1) {
                int first = groups.member(group, 0);
                Set<Integer> seen = new HashSet<>(Set.of(spellings.of(first)));
                for (int member : groups.members(group)) {
                    if (seen.add(spellings.of(member))) {
                        assumptions.add(new Assumption(ofLinks, first, member));
                    }
                }
            }
        }
        return assumptions;
    }

    /** On a small network, leaves out the inequalities that follow from the others. */
    private ProvedSegment proved(Segment segment) {
        Groups barriers = network.barrierGroups();
        List<LinkBelow> inequalities = segment.inequalities().stream()
                .map(below -> new LinkBelow(barriers.member(below.lower(), 0), barriers.member(below.upper(), 0)))
                .toList();
        ProvedSegment proved = stating(segment, inequalities);
        long potentials = proved.flows().stream()
                .mapToLong(flow -> flow.potentials().size())
                .sum();
        if (inequalities.size() > 1 && inequalities.size() * potentials * network.linkCount() <= MAX_PRUNING) {
            for (LinkBelow candidate : inequalities) {
                ProvedSegment without = stating(
                        segment,
                        proved.inequalities().stream()
                                .filter(other -> !other.equals(candidate))
                                .toList());
                proved = new FlowCheck(network, typed, without).firstFault().isEmpty() ? without : proved;
            }
        }
        return proved;
    }

    private ProvedSegment stating(Segment segment, List<LinkBelow> inequalities) {
        KnownOrder order = new KnownOrder(typed, inequalities);
        return new ProvedSegment(
                segment.from(),
                segment.to(),
                segment.jump().orElse(null),
                segment.lowest().stream()
                        .map(group -> network.energyGroups().member(group, 0))
                        .toList(),
                inequalities,
                segment.flows().stream()
                        .map(flow -> withPotentials(flow, order))
                        .toList());
    }

    private ProvedSegment.Flow withPotentials(Current flow, KnownOrder order) {
        SortedMap<Integer, RationalVector> potentials = new TreeMap<>();
        for (int group : typed.links().groupsIn(flow.values())) {
            int[] links = typed.links().members(group);
            Contraction parts = order.contractedFor(group);
            RationalVector byPart = Potentials.along(links, parts::partOf, flow);
            RationalVector.Builder byNode = RationalVector.builder();
            Arrays.stream(links)
                    .flatMap(link -> IntStream.of(network.from(link), network.to(link)))
                    .distinct()
                    .forEach(node -> byNode.add(node, byPart.numerator(parts.partOf(node)), byPart.denominator()));
            potentials.put(links[0], byNode.build());
        }
        return new ProvedSegment.Flow(flow, potentials);
    }
}
