package dev.qpump.output.internal.plots;

import java.util.Locale;

/**
 * Colours from dark blue through green to pale yellow. Each is lighter than the last, so their order survives grey
 * print and every kind of colour blindness.
 */
final class Shades {
    /** Red, green and blue at even steps, with a lightness L* of about 42, 56, 70, 84 and 97. */
    private static final int[][] STOPS = {
        {62, 96, 168}, {58, 144, 184}, {100, 186, 178}, {184, 221, 172}, {253, 248, 208}
    };

    /** Up to this share of the way, white type is easier to read than black. */
    private static final double DARK = 0.26;

    private Shades() {}

    /** Returns the colour of one of so many values, in ascending order. */
    static String fill(int rank, int count) {
        double position = share(rank, count) * (STOPS.length - 1);
        int stop = Math.min((int) position, STOPS.length - 2);
        StringBuilder colour = new StringBuilder("#");
        for (int channel = 0; channel < 3; channel++) {
            double level = STOPS[stop][channel] + (position - stop) * (STOPS[stop + 1][channel] - STOPS[stop][channel]);
            colour.append(String.format(Locale.ROOT, "%02x", Math.round(level)));
        }
        return colour.toString();
    }

    /** Returns the colour of type on that colour. */
    static String type(int rank, int count) {
        return share(rank, count) < DARK ? PrintCanvas.PAPER : PrintCanvas.INK;
    }

    /** Few values do not need the dark end, which is heavy on a large area. */
    private static double share(int rank, int count) {
        return 1 - (count - 1.0 - rank) / Math.max(count - 1, 2.5);
    }
}
