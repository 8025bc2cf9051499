package dev.qpump.sweep;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A closed rectangle in the plane of two parameters.
 *
 * @param x0 the least value of the first parameter
 * @param x1 its greatest value
 * @param y0 the least value of the second parameter
 * @param y1 its greatest value
 */
public record Box(BigFraction x0, BigFraction x1, BigFraction y0, BigFraction y1) {
    /** Returns the product of the sides. */
    public BigFraction area() {
        return x1.subtract(x0).multiply(y1.subtract(y0));
    }
}
