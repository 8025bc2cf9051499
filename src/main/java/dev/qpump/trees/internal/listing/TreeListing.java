package dev.qpump.trees.internal.listing;

import dev.qpump.internal.IntList;
import dev.qpump.trees.internal.kruskal.Merges;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * Lists the minimal trees like an odometer. Every junction of a merge with a cycle, except one root, picks the link to
 * its parent. They pick from the farthest to the nearest, so the link towards the root never closes a cycle and the
 * search has no dead ends.
 */
public final class TreeListing<T> implements Iterator<T> {
    private final Function<int[], T> treeOfLinks;
    private final Incidence incidence;
    private final int[] linkOfEdge;

    /** The junctions that pick, nearest to a root first; the first turns fastest. */
    private final int[] pickers;

    private final int[] towardRoot;

    /** The end that each junction has picked, or -1. */
    private final int[] picked;

    /** The pickers' links, followed by the links that are in every tree. */
    private final int[] tree;

    private boolean more = true;

    /** In a merge that is not to vary, all trees share one choice. The function gets links in ascending order. */
    public TreeListing(Merges merges, IntPredicate varies, Function<int[], T> treeOfLinks) {
        this.treeOfLinks = treeOfLinks;
        tree = new int[merges.network().nodeCount() - 1];
        IntList roots = new IntList();
        IntList stillRoots = new IntList();
        IntList links = new IntList();
        IntList ends = new IntList();
        int junctions = 0;
        int firstCertain = tree.length;
        for (int link : merges.contracted().links()) {
            tree[--firstCertain] = link;
        }
        for (int merge = 0; merge < merges.count(); merge++) {
            for (int position = 0; position < merges.linkCount(merge); position++) {
                if (merges.hasCycle(merge)) {
                    links.add(merges.link(merge, position));
                    ends.add(junctions + merges.fromChild(merge, position));
                    ends.add(junctions + merges.toChild(merge, position));
                } else {
                    tree[--firstCertain] = merges.link(merge, position);
                }
            }
            if (merges.hasCycle(merge)) {
                (varies.test(merge) ? roots : stillRoots).add(junctions);
                junctions += merges.childCount(merge);
            }
        }
        linkOfEdge = links.toArray();
        incidence = new Incidence(junctions, ends.toArray());
        towardRoot = new int[junctions];
        pickers = incidence.search(roots.toArray(), towardRoot);
        for (int junction : incidence.search(stillRoots.toArray(), towardRoot)) {
            tree[--firstCertain] = linkOfEdge[towardRoot[junction] / 2];
        }
        picked = new int[junctions];
        Arrays.fill(picked, -1);
        resetBelow(pickers.length);
    }

    @Override
    public boolean hasNext() {
        return more;
    }

    @Override
    public T next() {
        if (!more) {
            throw new NoSuchElementException();
        }
        int[] links = tree.clone();
        Arrays.sort(links);
        int wheel = 0;
        while (wheel < pickers.length && !turn(wheel)) {
            wheel++;
        }
        more = wheel < pickers.length;
        resetBelow(wheel);
        return treeOfLinks.apply(links);
    }

    private void resetBelow(int wheels) {
        for (int wheel = 0; wheel < wheels; wheel++) {
            pick(wheel, towardRoot[pickers[wheel]]);
        }
    }

    /** Moves a wheel to its next link that closes no cycle, going round from the one towards the root. */
    private boolean turn(int wheel) {
        int junction = pickers[wheel];
        int end = picked[junction];
        picked[junction] = -1;
        while (true) {
            end = incidence.next(end) >= 0 ? incidence.next(end) : incidence.first(junction);
            if (end == towardRoot[junction]) {
                return false;
            }
            int top = incidence.across(end);
            while (picked[top] >= 0) {
                top = incidence.across(picked[top]);
            }
            if (top != junction) {
                pick(wheel, end);
                return true;
            }
        }
    }

    private void pick(int wheel, int end) {
        picked[pickers[wheel]] = end;
        tree[wheel] = linkOfEdge[end / 2];
    }
}
