package dev.qpump.output.internal.plots;

import static dev.qpump.output.internal.plots.PrintCanvas.INK;
import static dev.qpump.output.internal.plots.PrintCanvas.PAPER;
import static dev.qpump.output.internal.plots.PrintCanvas.SMALL_TYPE;
import static dev.qpump.output.internal.plots.PrintCanvas.TYPE;

import dev.qpump.exact.Fractions;
import dev.qpump.output.internal.svg.Extent;
import dev.qpump.output.internal.svg.Markup;
import dev.qpump.output.internal.sweeps.ShownLinks;
import dev.qpump.output.internal.sweeps.StaircaseTables;
import dev.qpump.sweep.Gap;
import dev.qpump.sweep.Plateau;
import dev.qpump.sweep.Staircase;
import dev.qpump.sweep.ThermalCurve;
import dev.qpump.thermal.Estimate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** The current on one link against a parameter: plateaus with their fractions, single points, and thermal curves. */
public final class StaircasePlot {
    private static final int HEIGHT = 280;
    private static final double PLATEAU_WIDTH = 2.6;
    private static final double CURVE_WIDTH = 1.5;
    private static final double DOT = 3.4;

    /** The room above and below the values, as a share of their range. It holds a label. */
    private static final BigFraction HEADROOM = BigFraction.of(1, 8);

    /** Okabe and Ito's colours. Five of them against four dashes tell twenty curves apart, and four in grey. */
    private static final List<String> COLOURS = List.of("#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00");

    private static final List<String> DASHES = List.of("2 2.5", "7 3", "9 3 2 3", "none");

    /** One value from one end to the other. Plateaus that differ only on other links make one. */
    private record Tread(BigFraction from, BigFraction to, BigFraction value) {}

    /** The value at the simplest fraction of a gap. It is hollow if it is a limit through the discriminant. */
    private record Dot(BigFraction at, BigFraction value, String label, boolean hollow) {}

    private final Staircase staircase;
    private final List<ThermalCurve> curves;
    private final ShownLinks link;
    private final PrintCanvas canvas = new PrintCanvas();
    private final List<Tread> treads = new ArrayList<>();
    private final List<Dot> dots = new ArrayList<>();
    private final PlotKey key = new PlotKey();
    private final PlotFrame frame;
    private final LabelRoom room;

    public StaircasePlot(Staircase staircase, List<ThermalCurve> curves, ShownLinks links) {
        this.staircase = staircase;
        this.curves = curves;
        link = links.mostTelling(StaircaseTables.currents(staircase));
        staircase.plateaus().forEach(this::addTread);
        staircase
                .gaps()
                .forEach(gap -> dot(gap).filter(dot -> gap.isWide() || !continuesATread(dot, gap))
                        .ifPresent(dots::add));
        fillKey();
        frame = PlotFrame.of(staircase.range(), currentAxis(key.height() + 8), 0);
        room = new LabelRoom(frame.inside());
    }

    private boolean isNarrow(BigFraction from, BigFraction to) {
        return to.subtract(from).compareTo(staircase.range().resolution().orElseThrow()) <= 0;
    }

    private void addTread(Plateau plateau) {
        Tread tread = new Tread(
                plateau.from(), plateau.to(), link.values(plateau.current()).get(0));
        Tread last = treads.isEmpty() ? null : treads.get(treads.size() - 1);
        if (last != null && last.value.equals(tread.value) && isInvisible(last.to, tread.from)) {
            treads.set(treads.size() - 1, new Tread(last.from, tread.to, tread.value));
        } else {
            treads.add(tread);
        }
    }

    /** Returns whether a gap is narrow, and less than a unit of the page. */
    private boolean isInvisible(BigFraction from, BigFraction to) {
        BigFraction range = staircase.range().high().subtract(staircase.range().low());
        return isNarrow(from, to)
                && to.subtract(from).multiply(PrintCanvas.WIDTH).compareTo(range) < 0;
    }

    private Optional<Dot> dot(Gap gap) {
        boolean hollow = !gap.verdict().hasCurrent();
        return gap.current()
                .map(current -> link.values(current).get(0))
                .map(value -> new Dot(gap.at(), value, Markup.fraction(value), hollow))
                .or(() -> gap.estimate()
                        .map(estimate -> link.values(estimate).get(0).round(new MathContext(3)))
                        .map((BigDecimal value) ->
                                new Dot(gap.at(), Fractions.of(value), "\u2248" + Markup.decimal(value), hollow)));
    }

    private boolean continuesATread(Dot dot, Gap gap) {
        return treads.stream()
                .anyMatch(tread -> tread.value.equals(dot.value)
                        && tread.from.compareTo(gap.to()) <= 0
                        && tread.to.compareTo(gap.from()) >= 0);
    }

    private BigFraction value(Estimate estimate) {
        return Fractions.of(link.values(estimate).get(0));
    }

    private PlotAxis currentAxis(double top) {
        List<BigFraction> values = new ArrayList<>(List.of(BigFraction.ZERO));
        treads.forEach(tread -> values.add(tread.value));
        dots.forEach(dot -> values.add(dot.value));
        curves.forEach(curve -> curve.points().values().forEach(point -> values.add(value(point))));
        BigFraction least = Collections.min(values);
        BigFraction greatest = Collections.max(values);
        BigFraction spare = least.equals(greatest)
                ? BigFraction.ONE
                : greatest.subtract(least).multiply(HEADROOM);
        return new PlotAxis(least.subtract(spare), greatest.add(spare), top + HEIGHT, top);
    }

    private void fillKey() {
        String beta = Symbols.typeset("beta");
        if (!curves.isEmpty()) {
            key.add(
                    beta + " \u2192 \u221e",
                    "\u03b2 -> oo",
                    place -> canvas.stroke(PlotKey.line(place), INK, PLATEAU_WIDTH, "none"));
        }
        for (int k = 0; k < curves.size(); k++) {
            int curve = k;
            String value = " = " + Markup.decimal(curves.get(k).beta());
            key.add(beta + value, "\u03b2" + value, place -> strokeCurve(PlotKey.line(place), curve));
        }
        if (staircase.gaps().stream().anyMatch(Gap::isWide)) {
            key.addHatching(canvas);
        }
    }

    /** Draws the figure. Call it once. */
    public String svg() {
        staircase.gaps().stream().filter(Gap::isWide).forEach(this::drawWideGap);
        drawRisers();
        for (int k = 0; k < curves.size(); k++) {
            drawCurve(k);
        }
        drawTreads();
        String quantity = PlotFrame.quantity(link);
        frame.draw(canvas, Symbols.typeset(staircase.range().name()), Markup.escape(quantity));
        dots.forEach(this::drawDot);
        treads.stream()
                .sorted(Comparator.comparing(tread -> tread.from.subtract(tread.to)))
                .forEach(this::labelTread);
        dots.forEach(this::labelDot);
        key.draw(canvas, frame.inside().x());
        return canvas.finish(
                (int) frame.y().start() + PlotFrame.FOOT,
                "The exact " + quantity + " against " + staircase.range().name());
    }

    private void drawWideGap(Gap gap) {
        double from = frame.x().at(gap.from());
        double to = frame.x().at(gap.to());
        double top = frame.y().end();
        Hatching.draw(canvas, new Extent((from + to) / 2, frame.inside().y(), to - from, HEIGHT));
        Hatching.stroke(canvas, Markup.fill("M? ?v?M? ?v?", from, top, HEIGHT, to, top, HEIGHT));
    }

    /** Joins neighbouring treads by a faint line, which only guides the eye. */
    private void drawRisers() {
        for (int k = 1; k < treads.size(); k++) {
            Tread left = treads.get(k - 1);
            Tread right = treads.get(k);
            if (isNarrow(left.to, right.from)) {
                double x = (frame.x().at(left.to) + frame.x().at(right.from)) / 2;
                canvas.stroke(
                        Markup.fill(
                                "M? ?V?", x, frame.y().at(left.value), frame.y().at(right.value)),
                        "#8a8a8a",
                        0.7,
                        "none");
                room.avoid(x, frame.y().at(left.value), x, frame.y().at(right.value));
            }
        }
    }

    private void drawCurve(int curve) {
        StringBuilder path = new StringBuilder();
        double lastX = 0;
        double lastY = 0;
        for (Map.Entry<BigFraction, Estimate> point : curves.get(curve).points().entrySet()) {
            double x = frame.x().at(point.getKey());
            double y = frame.y().at(value(point.getValue()));
            if (!path.isEmpty()) {
                room.avoid(lastX, lastY, x, y);
            }
            path.append(Markup.fill(path.isEmpty() ? "M? ?" : "L? ?", x, y));
            lastX = x;
            lastY = y;
        }
        strokeCurve(path, curve);
    }

    private void strokeCurve(CharSequence path, int curve) {
        canvas.stroke(path, COLOURS.get(curve % COLOURS.size()), CURVE_WIDTH, DASHES.get(curve % DASHES.size()));
    }

    private void drawTreads() {
        for (Tread tread : treads) {
            Extent bar = bar(tread);
            canvas.stroke(PlotKey.line(bar), INK, PLATEAU_WIDTH, "none");
            room.reserve(bar);
        }
    }

    /** A tread too short to see is drawn as long as it is thick. */
    private Extent bar(Tread tread) {
        double from = frame.x().at(tread.from);
        double to = frame.x().at(tread.to);
        return new Extent(
                (from + to) / 2, frame.y().at(tread.value), Math.max(to - from, PLATEAU_WIDTH), PLATEAU_WIDTH);
    }

    private Extent mark(Dot dot) {
        return new Extent(frame.x().at(dot.at), frame.y().at(dot.value), 2 * DOT, 2 * DOT);
    }

    private void drawDot(Dot dot) {
        Extent place = mark(dot);
        canvas.add(
                "<circle cx='?' cy='?' r='?' fill='?' stroke='?' stroke-width='1.2'/>",
                place.x(),
                place.y(),
                DOT,
                dot.hollow ? PAPER : INK,
                INK);
        room.reserve(place);
    }

    /** Tries above and below the tread from its middle outwards, and then its two ends. */
    private void labelTread(Tread tread) {
        String text = Markup.fraction(tread.value);
        Extent size = PrintCanvas.room(text, TYPE);
        Extent bar = bar(tread);
        double lift = size.height() / 2 + 6;
        List<Extent> places = new ArrayList<>();
        for (double shift : new double[] {0, -0.15, 0.15, -0.3, 0.3}) {
            places.add(size.at(bar.x() + shift * bar.width(), bar.y() - lift));
            places.add(size.at(bar.x() + shift * bar.width(), bar.y() + lift));
        }
        places.addAll(beside(bar, size));
        room.take(places).ifPresent(place -> write(place, TYPE, text));
    }

    private void labelDot(Dot dot) {
        Extent size = PrintCanvas.room(dot.label, SMALL_TYPE);
        room.take(beside(mark(dot), size)).ifPresent(place -> write(place, SMALL_TYPE, dot.label));
    }

    /** Returns places right and left of a mark: level with it, and then a little above and below. */
    private static List<Extent> beside(Extent mark, Extent size) {
        double reach = (mark.width() + size.width()) / 2 + 4;
        List<Extent> places = new ArrayList<>();
        for (double lift : new double[] {0, -0.7, 0.7}) {
            places.add(size.at(mark.x() + reach, mark.y() + lift * size.height()));
            places.add(size.at(mark.x() - reach, mark.y() + lift * size.height()));
        }
        return places;
    }

    /** Clears the ground first where a line or hatching would run through the text. */
    private void write(Extent place, double size, String text) {
        if (!room.isOffLines(place) || staircase.gaps().stream().anyMatch(Gap::isWide)) {
            canvas.rectangle(place.padded(1, 1), PAPER, "none");
        }
        canvas.text(place.x(), place.y(), "middle", size, INK, text);
    }
}
