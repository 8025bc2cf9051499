package dev.qpump.explore.internal.graphs;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Tells which groupings of a graph are alike on a set of its links, up to its symmetries (proofs/search.md). Parallel
 * links must be next to each other, and all in the set or all outside it. Immutable.
 *
 * <p>Up to an exchange of parallel links, a group is known by its profile: how many links it takes from each bundle of
 * them. A profile is one number, in which each bundle has as many bits as links, and the first bundle the highest.
 */
public final class GroupingOrbits {
    private final int linkSet;

    /** For each link, the first link after its bundle. */
    private final int[] bundleEnds;

    /** For each symmetry, what the image of each link adds to a profile; 0 for a link outside the set. */
    private final int[][] symmetries;

    /** Takes the set with one bit for each link. */
    public GroupingOrbits(Multigraph graph, List<int[]> automorphisms, int linkSet) {
        this.linkSet = linkSet;
        int links = graph.links();
        bundleEnds = new int[links];
        int[][] unitByEnds = new int[graph.nodes()][graph.nodes()];
        for (int link = links - 1; link >= 0; link--) {
            bundleEnds[link] = link + 1 < links && graph.repeats(link + 1) ? bundleEnds[link + 1] : link + 1;
            unitByEnds[graph.from(link)][graph.to(link)] = 1 << (links - bundleEnds[link]);
            unitByEnds[graph.to(link)][graph.from(link)] = 1 << (links - bundleEnds[link]);
        }
        Set<int[]> distinct = new TreeSet<>(Arrays::compare);
        for (int[] image : automorphisms) {
            int[] units = new int[links];
            for (int rest = linkSet; rest != 0; rest &= rest - 1) {
                int link = Integer.numberOfTrailingZeros(rest);
                units[link] = unitByEnds[image[graph.from(link)]][image[graph.to(link)]];
            }
            distinct.add(units);
        }
        symmetries = distinct.toArray(new int[0][]);
    }

    /** Returns whether no grouping that is alike comes before this one in the order of a search. */
    public boolean isFirst(int[] grouping) {
        for (int link = 0; link < grouping.length; link++) {
            if (grouping[link] != 0 && (linkSet & (1 << link)) == 0) {
                return false;
            }
        }
        int[] profiles = new int[grouping.length];
        int[] image = new int[grouping.length];
        for (int[] units : symmetries) {
            sortProfiles(grouping, units, profiles);
            spell(profiles, image);
            if (Arrays.compare(image, grouping) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns numbers that are equal only for groupings that are alike: the greatest profiles of any image. */
    public int[] signature(int[] grouping) {
        int[] greatest = new int[grouping.length];
        int[] profiles = new int[grouping.length];
        for (int[] units : symmetries) {
            sortProfiles(grouping, units, profiles);
            if (Arrays.compare(profiles, greatest) > 0) {
                System.arraycopy(profiles, 0, greatest, 0, profiles.length);
            }
        }
        return greatest;
    }

    /** Fills in the profiles of the groups' images, the greatest first, and then zeros. */
    private static void sortProfiles(int[] grouping, int[] units, int[] profiles) {
        Arrays.fill(profiles, 0);
        for (int link = 0; link < grouping.length; link++) {
            profiles[grouping[link]] += units[link];
        }
        // An insertion sort, as the JDK has no descending sort of ints.
        for (int next = 1; next < profiles.length; next++) {
            int profile = profiles[next];
            int place = next;
            for (; place > 0 && profiles[place - 1] < profile; place--) {
                profiles[place] = profiles[place - 1];
            }
            profiles[place] = profile;
        }
    }

    /** Writes the first grouping with these profiles. The links that they leave out join group 0. */
    private void spell(int[] profiles, int[] grouping) {
        Arrays.fill(grouping, 0);
        for (int start = 0; start < grouping.length; start = bundleEnds[start]) {
            int shift = grouping.length - bundleEnds[start];
            int mask = (1 << (bundleEnds[start] - start)) - 1;
            for (int group = 0, link = start; group < profiles.length && profiles[group] != 0; group++) {
                for (int copies = (profiles[group] >> shift) & mask; copies > 0; copies--) {
                    grouping[link++] = group;
                }
            }
        }
    }
}
