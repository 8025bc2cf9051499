package dev.qpump.report.internal.figures;

import dev.qpump.output.internal.svg.Svg;

/** A figure with the sentences that explain it. */
public record CaptionedFigure(Svg svg, String caption) {}
