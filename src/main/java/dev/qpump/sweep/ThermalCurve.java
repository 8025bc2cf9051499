package dev.qpump.sweep;

import dev.qpump.thermal.Estimate;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The adiabatic current at one temperature along a parameter. It is numerical, and sampled.
 *
 * @param beta the inverse temperature
 * @param points the current on each link, by the value of the parameter
 */
public record ThermalCurve(BigFraction beta, SortedMap<BigFraction, Estimate> points) {
    /** Copies the points. */
    public ThermalCurve {
        points = Collections.unmodifiableSortedMap(new TreeMap<>(points));
    }
}
