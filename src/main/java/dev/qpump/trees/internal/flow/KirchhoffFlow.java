package dev.qpump.trees.internal.flow;

import dev.qpump.exact.RationalVector;
import dev.qpump.network.Current;
import dev.qpump.network.Forest;
import dev.qpump.trees.internal.kruskal.Merges;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The mean tree current over the minimal trees, without listing them (proofs/flow.md). It goes down the merges, solves
 * Kirchhoff's laws on each for the demand still unmet, and leaves the rest to the children. The largest child of a
 * merge is never scanned, so apart from the solves the cost is O(n log n). What is left within the backbone has
 * only one way to go.
 */
public final class KirchhoffFlow {
    private final Merges merges;
    private final IntFunction<Circuit> circuits;

    /** The net inflow that each contracted node still needs. */
    private final @Nullable UnreducedFraction[] unmet;

    /** Marks the merges that may hold an unmet demand. */
    private final boolean[] active;

    private final RationalVector.Builder flow = RationalVector.builder();

    private KirchhoffFlow(Merges merges, IntFunction<Circuit> circuits) {
        this.merges = merges;
        this.circuits = circuits;
        unmet = new UnreducedFraction[merges.contracted().partCount()];
        active = new boolean[merges.count()];
    }

    public static Current of(Merges merges, IntFunction<Circuit> circuits, RationalVector inflows) {
        KirchhoffFlow descent = new KirchhoffFlow(merges, circuits);
        Forest backbone = merges.contracted();
        for (int entry = 0; entry < inflows.entryCount(); entry++) {
            int node = backbone.partOf(inflows.indexAt(entry));
            descent.unmet[node] = UnreducedFraction.sum(
                    descent.unmet[node], new UnreducedFraction(inflows.numeratorAt(entry), inflows.denominator()));
        }
        for (int merge = merges.count() - 1; merge >= 0; merge--) {
            if (descent.active[merge] || merge == merges.count() - 1) {
                descent.serve(merge);
            }
        }
        Current between = Current.of(merges.network(), descent.flow.build());
        return backbone.partCount() == merges.network().nodeCount()
                ? between
                : between.add(backbone.current(inflows.subtract(between.boundary())));
    }

    private void serve(int merge) {
        @Nullable UnreducedFraction[] needs = needsOfChildren(merge);
        if (merges.linkCount(merge) == 1) {
            UnreducedFraction need = needs[merges.toChild(merge, 0)];
            if (need != null) {
                carry(merge, 0, need);
            }
            return;
        }
        RationalVector.Builder builder = RationalVector.builder();
        for (int child = 0; child < needs.length; child++) {
            UnreducedFraction need = needs[child];
            if (need != null) {
                builder.add(child, need.numerator(), need.denominator());
            }
        }
        RationalVector inflows = builder.build();
        if (!inflows.isZero()) {
            UnreducedFraction[] flows = circuits.apply(merge).flows(inflows);
            for (int position = 0; position < flows.length; position++) {
                if (flows[position].numerator().signum() != 0) {
                    carry(merge, position, flows[position]);
                }
            }
        }
    }

    /** The needs within a merge sum to zero, which gives the largest child's. */
    private @Nullable UnreducedFraction[] needsOfChildren(int merge) {
        @Nullable UnreducedFraction[] needs = new UnreducedFraction[merges.childCount(merge)];
        int largest = 0;
        for (int child = 1; child < needs.length; child++) {
            if (merges.size(merges.child(merge, child)) > merges.size(merges.child(merge, largest))) {
                largest = child;
            }
        }
        UnreducedFraction others = null;
        for (int child = 0; child < needs.length; child++) {
            if (child != largest) {
                needs[child] = needOf(merges.child(merge, child));
                others = UnreducedFraction.sum(others, needs[child]);
            }
        }
        needs[largest] = others == null ? null : others.negate();
        activate(merges.child(merge, largest));
        return needs;
    }

    private @Nullable UnreducedFraction needOf(int part) {
        UnreducedFraction need = null;
        for (int left = merges.size(part), node = merges.firstNode(part);
                left > 0;
                left--, node = merges.nextNode(node)) {
            if (unmet[node] != null) {
                need = UnreducedFraction.sum(need, unmet[node]);
                activate(part);
            }
        }
        return need;
    }

    private void carry(int merge, int position, UnreducedFraction amount) {
        int link = merges.link(merge, position);
        flow.add(link, amount.numerator(), amount.denominator());
        if (activate(merges.child(merge, merges.fromChild(merge, position)))) {
            unmet[merges.from(link)] = UnreducedFraction.sum(unmet[merges.from(link)], amount);
        }
        if (activate(merges.child(merge, merges.toChild(merge, position)))) {
            unmet[merges.to(link)] = UnreducedFraction.sum(unmet[merges.to(link)], amount.negate());
        }
    }

    /** Returns false for a single node, which has nothing left to route. */
    private boolean activate(int part) {
        int merge = merges.mergeOf(part);
        if (merge >= 0) {
            active[merge] = true;
        }
        return merge >= 0;
    }
}
