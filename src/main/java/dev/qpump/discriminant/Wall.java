package dev.qpump.discriminant;

import dev.qpump.network.Current;

/**
 * All cells with the same two pairs and the same minimal trees on their two sides. They carry one non-zero current.
 *
 * @param cell one of the cells
 * @param current the current of each
 * @param facet the barrier orders that the cells range over
 */
public record Wall(Cell cell, Current current, Facet facet) {}
