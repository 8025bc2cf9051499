package dev.qpump.exact.internal.matrix;

import java.math.BigInteger;
import java.util.Arrays;

/** A weighted graph's Laplacian as a list of terms: pairs of indices, where the index {@code size} is the ground. */
public final class GroundedLaplacian {
    public final int size;
    public final int[] first;
    public final int[] second;
    public final BigInteger[] weights;

    /** Takes over the arrays. */
    public GroundedLaplacian(int size, int[] first, int[] second, BigInteger[] weights) {
        this.size = size;
        this.first = first;
        this.second = second;
        this.weights = weights;
    }

    public int count() {
        return weights.length;
    }

    /** Returns whether the term is more than zero, that is, whether its ends differ. */
    public boolean joins(int term) {
        return first[term] != second[term];
    }

    /** Returns a number of bits that holds every diagonal entry. */
    public int diagonalBits() {
        int[] degrees = new int[size + 1];
        int weightBits = 0;
        for (int term = 0; term < count(); term++) {
            if (joins(term)) {
                degrees[first[term]]++;
                degrees[second[term]]++;
                weightBits = Math.max(weightBits, weights[term].bitLength());
            }
        }
        int degree = 0;
        for (int i = 0; i < size; i++) {
            degree = Math.max(degree, degrees[i]);
        }
        return weightBits + Integer.SIZE - Integer.numberOfLeadingZeros(degree);
    }

    /** Returns the same terms with index i renamed to {@code names[i]}. */
    public GroundedLaplacian renamed(int[] names) {
        int[] low = new int[count()];
        int[] high = new int[count()];
        for (int term = 0; term < count(); term++) {
            low[term] = Math.min(names[first[term]], names[second[term]]);
            high[term] = Math.max(names[first[term]], names[second[term]]);
        }
        return new GroundedLaplacian(size, low, high, weights);
    }

    /** Returns, for each index and the ground, the terms that join it to another. */
    public int[][] incidence() {
        return incidence(size, first, second);
    }

    /** The same for bare pairs. */
    public static int[][] incidence(int size, int[] first, int[] second) {
        int[] degrees = new int[size + 1];
        for (int term = 0; term < first.length; term++) {
            if (first[term] != second[term]) {
                degrees[first[term]]++;
                degrees[second[term]]++;
            }
        }
        int[][] incident = new int[size + 1][];
        Arrays.setAll(incident, i -> new int[degrees[i]]);
        for (int term = 0; term < first.length; term++) {
            if (first[term] != second[term]) {
                incident[first[term]][--degrees[first[term]]] = term;
                incident[second[term]][--degrees[second[term]]] = term;
            }
        }
        return incident;
    }

    public int otherEnd(int term, int end) {
        return first[term] == end ? second[term] : first[term];
    }

    public static IllegalArgumentException singular() {
        return new IllegalArgumentException("the terms do not join every index to the ground");
    }
}
