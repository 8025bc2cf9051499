package dev.qpump.explore.internal.graphs;

/**
 * What the members of a family keep to.
 *
 * @param maxNodes the most nodes
 * @param maxLinks the most links
 * @param isSimple whether parallel links are left out
 * @param isPlain whether every node and link is a group of its own
 */
public record FamilyBounds(int maxNodes, int maxLinks, boolean isSimple, boolean isPlain) {}
