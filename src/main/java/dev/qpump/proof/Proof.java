package dev.qpump.proof;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.network.Current;
import dev.qpump.proof.internal.checking.ProofChecker;
import dev.qpump.proof.internal.checking.TypedModel;
import dev.qpump.proof.internal.making.Prover;
import dev.qpump.protocol.Model;
import dev.qpump.segments.NoCoverException;
import java.util.List;
import java.util.Optional;

/**
 * Evidence that a protocol is good or robust and pumps a current. {@link #firstFault()} confirms the whole chain from
 * the functions as they were typed, by interval arithmetic and Kirchhoff's laws (proofs/soundness.md).
 *
 * @param model the model; the checker finds the groups anew from its functions
 * @param assumptions the equalities between functions that are taken for granted
 * @param segments the parts of the period in order of time
 * @param current the claimed current
 */
public record Proof(Model model, List<Assumption> assumptions, List<ProvedSegment> segments, Current current) {
    /** The links in the chain, in the order in which they are confirmed. */
    public enum Step {
        /** The segments fill the period. */
        COVER,
        /** The functions keep each segment's inequalities and lowest groups, and refute no assumption. */
        FUNCTIONS,
        /** Each flow obeys both laws under every order that keeps its segment's inequalities. */
        KIRCHHOFF,
        /** Neighbours agree on the flows that they share, and the flows add up to the current. */
        SUM
    }

    /**
     * Something wrong with a proof.
     *
     * @param step the step that found it
     * @param description the segment and the cause, in words
     */
    public record Fault(Step step, String description) {}

    /** Copies the lists. */
    public Proof {
        assumptions = List.copyOf(assumptions);
        segments = List.copyOf(segments);
    }

    /**
     * Proves a model's current, and confirms the proof.
     *
     * @throws NoCoverException if the protocol is neither good nor robust, or too hard to show so
     * @throws BadInputException if a function has no value
     */
    public static Proof of(Model model) {
        return Prover.prove(model);
    }

    /**
     * Returns the first thing that is wrong, or nothing if the proof holds.
     *
     * @throws LimitException if an inequality takes more than the limit on work
     */
    public Optional<Fault> firstFault() {
        return new ProofChecker(this, new TypedModel(model, assumptions)).firstFault();
    }
}
