package dev.qpump.exact.internal.matrix;

import dev.qpump.exact.RationalVector;
import java.math.BigInteger;

/** One method for the three questions that a {@code DominantMatrix} answers. */
public interface LinearSolver {
    BigInteger determinant();

    RationalVector solve(RationalVector b);

    RationalVector leverages();
}
