package dev.qpump.report.internal.graph;

import dev.qpump.LimitException;
import dev.qpump.network.Network;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;

/**
 * Places the nodes of some links so that distances on the page follow distances in the graph, by stress majorisation.
 */
public final class StressLayout {
    /** The limit on the nodes, as each round visits every pair of them. */
    public static final int MAX_NODES = 1500;

    /** The room at each side of the page for loops and labels. */
    private static final int MARGIN = 62;

    /** Up to so many nodes are laid out from several starts, and the layout with the least stress is kept. */
    private static final int RESTARTED_NODES = 60;

    private static final int STARTS = 20;
    private static final int ROUNDS = 200;

    /** A later start must lower the stress by more than rounding could. */
    private static final double LEAST_GAIN = 1e-6;

    /** Added to each length, so that two nodes in one place cause no division by zero. */
    private static final double LEAST_LENGTH = 1e-9;

    /** A later pair must be farther apart by this factor, so that rounding does not choose among equal pairs. */
    private static final double CLEARLY_LONGER = 1.02;

    /** A layout that is thinner than this, in links, is not stretched to fill the page. */
    private static final double LEAST_EXTENT = 0.8;

    private final int[] nodes;
    private final double[][] distances;
    private double[] x = new double[0];
    private double[] y = new double[0];

    /** Takes the nodes in ascending order, and links that connect them. */
    public StressLayout(Network network, int[] nodes, int[] links, int width, int height) {
        requireDrawable(nodes.length);
        this.nodes = nodes;
        distances = distances(network, nodes, links);
        Random random = new Random(1);
        double least = Double.POSITIVE_INFINITY;
        int starts = nodes.length <= RESTARTED_NODES ? STARTS : 1;
        for (int attempt = 0; attempt < starts; attempt++) {
            double[] across = start(random, attempt == 0 ? distances[0] : new double[nodes.length]);
            double[] up = start(random, attempt == 0 ? distances[nodes.length / 2] : new double[nodes.length]);
            double stress = relax(across, up);
            if (stress < least - LEAST_GAIN) {
                least = stress;
                x = across;
                y = up;
            }
        }
        turnLengthwise();
        fit(x, width);
        fit(y, height);
    }

    public static void requireDrawable(int nodeCount) {
        if (nodeCount > MAX_NODES) {
            throw new LimitException(nodeCount + " nodes are past the limit of " + MAX_NODES + " that are drawn");
        }
    }

    /** Returns the number of links between each two nodes, or the number of nodes where no path joins them. */
    private static double[][] distances(Network network, int[] nodes, int[] links) {
        Graph<Integer, DefaultEdge> graph = new Pseudograph<>(DefaultEdge.class);
        Arrays.stream(nodes).forEach(graph::addVertex);
        Arrays.stream(links).forEach(link -> graph.addEdge(network.from(link), network.to(link)));
        double[][] distances = new double[nodes.length][];
        for (int k = 0; k < nodes.length; k++) {
            SingleSourcePaths<Integer, DefaultEdge> paths = new BFSShortestPath<>(graph).getPaths(nodes[k]);
            distances[k] = Arrays.stream(nodes)
                    .mapToDouble(node -> Math.min(paths.getWeight(node), nodes.length))
                    .toArray();
        }
        return distances;
    }

    private static double[] start(Random random, double[] guess) {
        return Arrays.stream(guess).map(value -> value + random.nextDouble()).toArray();
    }

    /** Moves each node in turn to where the others want it, and returns the stress of the last round. */
    private double relax(double[] across, double[] up) {
        double stress = 0;
        for (int round = 0; round < ROUNDS && nodes.length > 1; round++) {
            stress = 0;
            for (int i = 0; i < nodes.length; i++) {
                double sumX = 0;
                double sumY = 0;
                double total = 0;
                for (int j = 0; j < nodes.length; j++) {
                    double wanted = distances[i][j];
                    double dx = across[i] - across[j];
                    double dy = up[i] - up[j];
                    double length = Math.sqrt(dx * dx + dy * dy) + LEAST_LENGTH;
                    double weight = i == j ? 0 : 1 / (wanted * wanted);
                    sumX += weight * (across[j] + wanted * dx / length);
                    sumY += weight * (up[j] + wanted * dy / length);
                    total += weight;
                    stress += weight * (length - wanted) * (length - wanted);
                }
                across[i] = sumX / total;
                up[i] = sumY / total;
            }
        }
        return stress;
    }

    /** Lays the line between the two farthest nodes horizontally, the earlier on the left. */
    private void turnLengthwise() {
        double longest = 0;
        double angle = 0;
        for (int i = 0; i < x.length; i++) {
            for (int j = i + 1; j < x.length; j++) {
                double length = Math.hypot(x[j] - x[i], y[j] - y[i]);
                if (length > CLEARLY_LONGER * longest) {
                    longest = length;
                    angle = Math.atan2(y[j] - y[i], x[j] - x[i]);
                }
            }
        }
        for (int k = 0; k < x.length; k++) {
            double along = x[k] * Math.cos(angle) + y[k] * Math.sin(angle);
            y[k] = y[k] * Math.cos(angle) - x[k] * Math.sin(angle);
            x[k] = along;
        }
    }

    private static void fit(double[] values, int size) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double extent = range.getMax() - range.getMin();
        double scale = (size - 2.0 * MARGIN) / Math.max(extent, LEAST_EXTENT);
        Arrays.setAll(values, k -> size / 2.0 + scale * (values[k] - range.getMin() - extent / 2));
    }

    public double x(int node) {
        return x[Arrays.binarySearch(nodes, node)];
    }

    public double y(int node) {
        return y[Arrays.binarySearch(nodes, node)];
    }
}
