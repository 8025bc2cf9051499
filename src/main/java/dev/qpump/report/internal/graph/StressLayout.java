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
    public static final int MAX_NODES = 1500;

    private static final int MARGIN = 62;

    private final int[] nodes;
    private final double[][] distances;
    private double[] x = new double[0];
    private double[] y = new double[0];

    /** Takes the nodes in ascending order, and links that connect them. */
    public StressLayout(Network network, int[] nodes, int[] links, int width, int height) {
        requireDrawable(nodes.length);
        this.nodes = nodes;
        Graph<Integer, DefaultEdge> graph = new Pseudograph<>(DefaultEdge.class);
        Arrays.stream(nodes).forEach(graph::addVertex);
        Arrays.stream(links).forEach(link -> graph.addEdge(network.from(link), network.to(link)));
        distances = new double[nodes.length][];
        for (int k = 0; k < nodes.length; k++) {
            SingleSourcePaths<Integer, DefaultEdge> paths = new BFSShortestPath<>(graph).getPaths(nodes[k]);
            distances[k] = Arrays.stream(nodes)
                    .mapToDouble(node -> Math.min(paths.getWeight(node), nodes.length))
                    .toArray();
        }
        Random random = new Random(1);
        double least = Double.POSITIVE_INFINITY;
        for (int attempt = 0; attempt < (nodes.length <= 60 ? 20 : 1); attempt++) {
            double[] across = start(random, attempt == 0 ? distances[0] : new double[nodes.length]);
            double[] up = start(random, attempt == 0 ? distances[nodes.length / 2] : new double[nodes.length]);
            double stress = relax(across, up);
            if (stress < least - 1e-6) {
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

    private static double[] start(Random random, double[] guess) {
        return Arrays.stream(guess).map(value -> value + random.nextDouble()).toArray();
    }

    private double relax(double[] across, double[] up) {
        double stress = 0;
        for (int round = 0; round < 200 && nodes.length > 1; round++) {
            stress = 0;
            for (int i = 0; i < nodes.length; i++) {
                double sumX = 0;
                double sumY = 0;
                double total = 0;
                for (int j = 0; j < nodes.length; j++) {
                    double wanted = distances[i][j];
                    double dx = across[i] - across[j];
                    double dy = up[i] - up[j];
                    double length = Math.sqrt(dx * dx + dy * dy) + 1e-9;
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
                angle = length > 1.02 * longest ? Math.atan2(y[j] - y[i], x[j] - x[i]) : angle;
                longest = length > 1.02 * longest ? length : longest;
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
        double scale = (size - 2.0 * MARGIN) / Math.max(extent, 0.8);
        Arrays.setAll(values, k -> size / 2.0 + scale * (values[k] - range.getMin() - extent / 2));
    }

    public double x(int node) {
        return x[Arrays.binarySearch(nodes, node)];
    }

    public double y(int node) {
        return y[Arrays.binarySearch(nodes, node)];
    }
}
