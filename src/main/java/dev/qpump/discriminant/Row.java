package dev.qpump.discriminant;

import dev.qpump.network.Current;

/**
 * A cell with its elementary current.
 *
 * @param cell the cell
 * @param current what the small loop round it pumps
 */
public record Row(Cell cell, Current current) {}
