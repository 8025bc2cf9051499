package dev.qpump.report;

/** A figure with the sentences that explain it. */
record Picture(Svg svg, String caption) {}
