package dev.qpump.discriminant;

/**
 * One barrier group is below another.
 *
 * @param lower the lower group
 * @param higher the higher group
 */
public record Inequality(int lower, int higher) {}
