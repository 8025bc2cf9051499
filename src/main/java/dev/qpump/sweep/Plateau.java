package dev.qpump.sweep;

import dev.qpump.network.Current;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A closed interval of a parameter on all of which the protocol is proved to be good or robust, with one current.
 *
 * @param from the least value
 * @param to the greatest value
 * @param current the current per cycle at every value between them
 */
public record Plateau(BigFraction from, BigFraction to, Current current) {}
