package dev.qpump.proof;

import dev.qpump.network.Network;

/**
 * Two spellings that a proof takes to be one function, as they differ by more than the order of their terms.
 *
 * @param ofLinks whether they are the barriers of two links, and not the energies of two nodes
 * @param first the node or link whose spelling stands for both
 * @param second the other
 */
public record Assumption(boolean ofLinks, int first, int second) {
    /** Returns it in words. */
    public String describe(Network network) {
        return ofLinks
                ? "the links '" + network.linkId(first) + "' and '" + network.linkId(second) + "' have the same barrier"
                : "the nodes '" + network.nodeId(first) + "' and '" + network.nodeId(second) + "' have the same energy";
    }
}
