package dev.qpump.discriminant;

import java.math.BigInteger;

/**
 * All walls that the symmetries of a network make of one. They have equally many cells, and their currents are its
 * current carried along, up to sign.
 *
 * @param wall one of the walls
 * @param size the number of walls
 */
public record Orbit(Wall wall, BigInteger size) {}
