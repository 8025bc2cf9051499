package dev.qpump.explore.internal.search;

import dev.qpump.explore.internal.graphs.FamilyBounds;
import dev.qpump.explore.internal.graphs.Multigraph;
import dev.qpump.internal.Numbering;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Draws members of a family at random, and shrinks counterexamples within it. */
public final class RandomNetworks {
    /** Up to this many links, a smaller graph is tried with all its groupings. */
    private static final int REGROUPED_LINKS = 6;

    private final FamilyBounds family;
    private final Inquiry inquiry;

    public RandomNetworks(FamilyBounds family, Inquiry inquiry) {
        this.family = family;
        this.inquiry = inquiry;
    }

    /** Favours the larger sizes, which an exhaustive search does not reach. */
    public GroupingRange task(SplittableRandom random) {
        int nodes = large(2, Math.min(family.maxNodes(), Math.max(2, family.maxLinks())), random);
        int most = family.isSimple() ? Math.min(family.maxLinks(), nodes * (nodes - 1) / 2) : family.maxLinks();
        int links = large(Math.min(nodes, most), most, random);
        Multigraph graph = new Multigraph(1, List.of());
        while (graph.links() < links) {
            int to = graph.nodes() < nodes ? graph.nodes() : random.nextInt(1, nodes);
            Multigraph grown = graph.with(random.nextInt(to), to);
            graph = family.isSimple() && !grown.isSimple() ? graph : grown;
        }
        int groups = random.nextInt(2, links + 2);
        return task(
                graph,
                IntStream.range(0, links)
                        .mapToObj(link -> family.isPlain() ? link : random.nextInt(groups))
                        .toList());
    }

    private static int large(int least, int most, SplittableRandom random) {
        return Math.max(random.nextInt(least, most + 1), random.nextInt(least, most + 1));
    }

    private GroupingRange task(Multigraph graph, List<Integer> labels) {
        Numbering<Integer> groups = new Numbering<>();
        return inquiry.task(graph, labels.stream().mapToInt(groups::add).toArray());
    }

    /** Deletes or contracts one link at a time, for as long as the claim still fails somewhere. */
    public Witness shrink(Witness found) {
        Witness smallest = found;
        for (Optional<Witness> next = smaller(found); next.isPresent(); next = smaller(smallest)) {
            smallest = next.get();
        }
        return smallest;
    }

    private Optional<Witness> smaller(Witness witness) {
        List<GroupingRange> tasks = new ArrayList<>();
        for (int link = 0; link < witness.graph().links(); link++) {
            addMinor(witness, link, true, tasks);
            addMinor(witness, link, false, tasks);
        }
        return tasks.stream()
                .map(task -> task.run().first())
                .filter(Optional::isPresent)
                .map(Optional::orElseThrow)
                .findFirst();
    }

    /** Adds the tasks for the graph with one link deleted or contracted, if that is still in the family. */
    private void addMinor(Witness witness, int removed, boolean contracted, List<GroupingRange> tasks) {
        Multigraph graph = witness.graph();
        int kept = Math.min(graph.from(removed), graph.to(removed));
        int gone = contracted ? Math.max(graph.from(removed), graph.to(removed)) : graph.nodes();
        List<Integer> renamed = graph.ends().stream()
                .map(node -> node == gone ? kept : node)
                .map(node -> node > gone ? node - 1 : node)
                .toList();
        List<Integer> ends = new ArrayList<>();
        List<Integer> labels = new ArrayList<>();
        for (int link = 0; link < graph.links(); link++) {
            if (link != removed && !renamed.get(2 * link).equals(renamed.get(2 * link + 1))) {
                ends.addAll(renamed.subList(2 * link, 2 * link + 2));
                labels.add(witness.grouping().get(link));
            }
        }
        Multigraph minor = new Multigraph(graph.nodes() - (contracted ? 1 : 0), ends);
        if (minor.links() > 0 && minor.isConnected() && (!family.isSimple() || minor.isSimple())) {
            tasks.add(task(minor, labels));
            if (minor.links() <= REGROUPED_LINKS) {
                inquiry.cover(minor, tasks::add);
            }
        }
    }
}
