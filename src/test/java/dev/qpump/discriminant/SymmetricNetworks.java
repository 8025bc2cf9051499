package dev.qpump.discriminant;

import dev.qpump.network.Current;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import dev.qpump.testing.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Small multigraphs that mostly have symmetries, and all of those symmetries by trying every permutation. */
final class SymmetricNetworks {
    private static final int MAX_LINKS = 7;

    private SymmetricNetworks() {}

    /** A symmetry, by the image of each node and of each link. */
    record Relabelling(Network network, int[] nodes, int[] links) {
        int energy(int group) {
            return network.energyGroups().of(nodes[network.energyGroups().member(group, 0)]);
        }

        int barrier(int group) {
            return network.barrierGroups().of(links[network.barrierGroups().member(group, 0)]);
        }

        Cell apply(Cell cell) {
            int[] order = Arrays.stream(cell.tie().order()).map(this::barrier).toArray();
            return new Cell(
                    energy(cell.firstEnergy()),
                    energy(cell.secondEnergy()),
                    BarrierTie.within(order, cell.tie().position()));
        }

        Current apply(Current current) {
            Map<String, BigFraction> values = new HashMap<>();
            for (int link = 0; link < links.length; link++) {
                boolean sameWay = nodes[network.from(link)] == network.from(links[link]);
                values.put(network.linkId(links[link]), current.on(link).multiply(sameWay ? 1 : -1));
            }
            return Current.of(network, values);
        }

        boolean keeps(Selection selection) {
            return selection.energies().stream().map(this::energy).allMatch(selection.energies()::contains)
                    && selection.barriers().stream().map(this::barrier).allMatch(selection.barriers()::contains)
                    && (selection.link() < 0 || links[selection.link()] == selection.link());
        }
    }

    /** Returns a network that a random permutation of the nodes keeps, but for a stray weight or group now and then. */
    static Network random(Random random) {
        while (true) {
            List<Integer> turn = new ArrayList<>(
                    IntStream.range(0, 2 + random.nextInt(4)).boxed().toList());
            Collections.shuffle(turn, random);
            NetworkBuilder builder = Network.builder();
            addNodes(builder, turn, random);
            int linkCount = 0;
            for (int family = 1 + random.nextInt(4); family > 0; family--) {
                linkCount += addLinks(builder, turn, "l" + family, random);
            }
            Network network = builder.buildLargestComponent();
            if (linkCount <= MAX_LINKS
                    && network.energyGroups().count() > 1
                    && network.barrierGroups().count() > 1) {
                return network;
            }
        }
    }

    private static void addNodes(NetworkBuilder builder, List<Integer> turn, Random random) {
        boolean[] added = new boolean[turn.size()];
        for (int start = 0; start < turn.size(); start++) {
            int period = period(random);
            int weight = 1 + random.nextInt(5) / 4;
            for (int node = start, k = 0; !added[node]; node = turn.get(node), k++) {
                added[node] = true;
                builder.node("n" + node, "E" + start + "_" + k % period, stray(weight, random));
            }
        }
    }

    private static int addLinks(NetworkBuilder builder, List<Integer> turn, String family, Random random) {
        int first = random.nextInt(turn.size());
        int second = random.nextInt(turn.size());
        int period = period(random);
        int weight = 1 + random.nextInt(5) / 4;
        String groups = random.nextInt(4) == 0 ? "shared" : family;
        int count = 0;
        int from = first;
        int to = second;
        do {
            boolean reversed = random.nextBoolean();
            builder.link(
                    family + "_" + count,
                    "n" + (reversed ? to : from),
                    "n" + (reversed ? from : to),
                    groups + "_" + count % period,
                    stray(weight, random));
            count++;
            from = turn.get(from);
            to = turn.get(to);
        } while (!(from == first && to == second) && !(from == second && to == first));
        return count;
    }

    /** Members share a group if they are a multiple of this many turns apart. */
    private static int period(Random random) {
        return List.of(1, 2, MAX_LINKS, MAX_LINKS).get(random.nextInt(4));
    }

    private static BigFraction stray(int weight, Random random) {
        return random.nextInt(40) == 0 ? BigFraction.of(1, 3) : BigFraction.of(weight);
    }

    static List<Relabelling> symmetries(Network network) {
        List<Relabelling> found = new ArrayList<>();
        for (int[] nodes : Literal.permutations(network.nodeCount())) {
            if (keepsGroups(network.energyGroups(), nodes)
                    && IntStream.range(0, nodes.length)
                            .allMatch(node -> network.nodeWeight(node).equals(network.nodeWeight(nodes[node])))) {
                mapLinks(network, nodes, new int[0], found);
            }
        }
        return found;
    }

    private static void mapLinks(Network network, int[] nodes, int[] links, List<Relabelling> found) {
        int link = links.length;
        if (link == network.linkCount()) {
            if (keepsGroups(network.barrierGroups(), links)) {
                found.add(new Relabelling(network, nodes, links));
            }
            return;
        }
        List<Integer> ends = List.of(nodes[network.from(link)], nodes[network.to(link)]);
        IntStream.range(0, network.linkCount())
                .filter(image -> Arrays.stream(links).noneMatch(used -> used == image))
                .filter(image -> network.linkWeight(image).equals(network.linkWeight(link)))
                .filter(image -> ends.equals(List.of(network.from(image), network.to(image)))
                        || ends.equals(List.of(network.to(image), network.from(image))))
                .forEach(image -> {
                    int[] longer = Arrays.copyOf(links, link + 1);
                    longer[link] = image;
                    mapLinks(network, nodes, longer, found);
                });
    }

    private static boolean keepsGroups(Groups groups, int[] images) {
        for (int one = 0; one < images.length; one++) {
            for (int other = 0; other < one; other++) {
                if ((groups.of(one) == groups.of(other)) != (groups.of(images[one]) == groups.of(images[other]))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns every row half of the time, and else some pairs or a link. */
    static Selection selection(Network network, Random random) {
        if (random.nextBoolean()) {
            return Selection.ALL;
        }
        return new Selection(
                pair(network.energyGroups(), random),
                pair(network.barrierGroups(), random),
                random.nextInt(3) == 0 ? random.nextInt(network.linkCount()) : -1,
                false);
    }

    private static List<Integer> pair(Groups groups, Random random) {
        return random.nextInt(3) == 0
                ? random.ints(0, groups.count()).distinct().limit(2).boxed().toList()
                : List.of();
    }
}
