package dev.qpump.symbolic.internal.sums;

import dev.qpump.exact.RationalVector;
import dev.qpump.internal.DisjointSets;
import dev.qpump.network.Network;
import dev.qpump.symbolic.Polynomial;
import dev.qpump.symbolic.Polynomial.Term;
import dev.qpump.symbolic.SymbolicFlow.Quotient;
import dev.qpump.symbolic.internal.algebra.TermPowers;
import dev.qpump.trees.MinimalTrees;
import dev.qpump.trees.SpanningTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Adds up the spanning trees one by one. A tree is an independent choice in each block of the network, a part that no
 * single node divides. So a link's flow takes the variables of its own block only, as the others would cancel.
 */
public final class ListedSums {
    /** A tree with its path, indexed by link. */
    private record Route(SpanningTree tree, RationalVector path) {}

    /** The product of a tree's conductances within one block. */
    private record Product(TermPowers powers, BigFraction weight, RationalVector path) {}

    /** The plain sum for one block, and the weighted sum for each link. */
    private record Sums(Polynomial total, List<List<Term>> weighted) {}

    private final Network network;
    private final List<Route> routes = new ArrayList<>();

    private ListedSums(Network network, int from, int to) {
        this.network = network;
        for (SpanningTree tree : MinimalTrees.all(network)) {
            routes.add(new Route(tree, tree.path(from, to).values()));
        }
    }

    /** Returns the sums for a unit that moves from one node to another. */
    public static TreeSums of(Network network, int from, int to) {
        ListedSums listing = new ListedSums(network, from, to);
        Sums whole = listing.sumsWithin(link -> true);
        DisjointSets blocks = blocks(network);
        Map<Integer, Sums> byBlock = new HashMap<>();
        List<Quotient> flows = new ArrayList<>();
        for (int link = 0; link < network.linkCount(); link++) {
            if (blocks.size(link) == 1) {
                // A bridge or a self-link carries the same on every tree.
                flows.add(new Quotient(
                        listing.constant(listing.routes.get(0).path.get(link)), listing.constant(BigFraction.ONE)));
                continue;
            }
            Sums sums = blocks.size(link) == network.linkCount()
                    ? whole
                    : byBlock.computeIfAbsent(
                            blocks.find(link), block -> listing.sumsWithin(other -> blocks.find(other) == block));
            flows.add(new Quotient(new Polynomial(sums.weighted.get(link)), sums.total));
        }
        return new TreeSums(whole.total, flows);
    }

    /** The cycles that the other links close with one tree join exactly the links of each block. */
    private static DisjointSets blocks(Network network) {
        SpanningTree tree = MinimalTrees.all(network).iterator().next();
        DisjointSets blocks = new DisjointSets(network.linkCount());
        for (int link = 0; link < network.linkCount(); link++) {
            RationalVector cycle =
                    tree.path(network.from(link), network.to(link)).values();
            for (int entry = 0; entry < cycle.entryCount(); entry++) {
                blocks.union(link, cycle.indexAt(entry));
            }
        }
        return blocks;
    }

    private Sums sumsWithin(IntPredicate block) {
        List<Product> products = new ArrayList<>(routes.size());
        routes.forEach(route -> products.add(product(route, block)));
        products.sort(Comparator.comparing(Product::powers).reversed());
        List<Term> total = new ArrayList<>();
        List<List<Term>> weighted = Stream.<List<Term>>generate(ArrayList::new)
                .limit(network.linkCount())
                .toList();
        for (Product product : products) {
            Term along = new Term(product.weight, product.powers);
            Term against = new Term(product.weight.negate(), product.powers);
            append(total, along);
            for (int entry = 0; entry < product.path.entryCount(); entry++) {
                append(
                        weighted.get(product.path.indexAt(entry)),
                        product.path.numeratorAt(entry).signum() > 0 ? along : against);
            }
        }
        return new Sums(new Polynomial(total), weighted);
    }

    private Product product(Route route, IntPredicate block) {
        int[] powers = new int[TreeSums.variableCount(network)];
        BigFraction weight = BigFraction.ONE;
        for (int link : route.tree.links()) {
            if (block.test(link)) {
                powers[network.barrierGroups().of(link)]++;
                BigFraction factor = network.linkWeight(link);
                weight = factor.equals(BigFraction.ONE) ? weight : weight.multiply(factor);
            }
        }
        return new Product(new TermPowers(powers), weight, route.path);
    }

    /** Adds a term that is no higher than those in the list. */
    private static void append(List<Term> terms, Term term) {
        if (terms.isEmpty() || !terms.get(terms.size() - 1).powers().equals(term.powers())) {
            terms.add(term);
            return;
        }
        BigFraction sum = terms.remove(terms.size() - 1).coefficient().add(term.coefficient());
        if (sum.signum() != 0) {
            terms.add(new Term(sum, term.powers()));
        }
    }

    private Polynomial constant(BigFraction value) {
        return new Polynomial(
                value.signum() == 0
                        ? List.of()
                        : List.of(new Term(value, new TermPowers(new int[TreeSums.variableCount(network)]))));
    }
}
