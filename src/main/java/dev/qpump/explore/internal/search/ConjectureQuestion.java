package dev.qpump.explore.internal.search;

import dev.qpump.explore.internal.claims.ParsedClaim;
import dev.qpump.explore.internal.graphs.EnergyPairs;

/** Is there a wall with a link on which a claim is false, in any orientation of the link and of the two pairs? */
public record ConjectureQuestion(String claim) implements Question {
    @Override
    public boolean endsAtFirst() {
        return true;
    }

    @Override
    public Examiner examiner(int nodes, EnergyPairs pairs) {
        return new ClaimExaminer(new ParsedClaim(claim), nodes, pairs);
    }

    @Override
    public String toString() {
        return "ConjectureQuestion[claim=" + claim + "]";
    }
}
