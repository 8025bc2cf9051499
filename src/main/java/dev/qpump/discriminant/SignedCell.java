package dev.qpump.discriminant;

/**
 * A cell in canonical form, counted with a sign.
 *
 * @param cell the cell
 * @param sign 1 or -1
 */
public record SignedCell(Cell cell, int sign) {
    static SignedCell of(Cell oriented, int sign) {
        return new SignedCell(oriented.canonical(), sign * oriented.orientation());
    }
}
