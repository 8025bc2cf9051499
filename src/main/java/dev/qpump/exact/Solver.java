package dev.qpump.exact;

import java.math.BigInteger;

/** One method for the three questions that a {@link DominantMatrix} answers. */
interface Solver {
    BigInteger determinant();

    RationalVector solve(RationalVector b);

    RationalVector leverages();
}
