package dev.qpump.output.internal.plots;

import static dev.qpump.output.internal.plots.PrintCanvas.INK;
import static dev.qpump.output.internal.plots.PrintCanvas.PAPER;
import static dev.qpump.output.internal.plots.PrintCanvas.SMALL_TYPE;
import static dev.qpump.output.internal.plots.PrintCanvas.TYPE;

import dev.qpump.output.internal.plots.DiagramRaster.Patch;
import dev.qpump.output.internal.svg.Extent;
import dev.qpump.output.internal.svg.Markup;
import dev.qpump.output.internal.sweeps.ShownLinks;
import dev.qpump.sweep.PhaseDiagram;
import dev.qpump.sweep.Region;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/** The regions of a phase diagram, each shaded and labelled by its current on one link. Dark lines are unproved. */
public final class DiagramPlot {
    private static final int HEIGHT = 350;
    private static final double SWATCH = 14;
    private static final double KEY_SPACE = 12;
    private static final double TALLEST_SWATCH = 30;

    /** A further patch of a region that has a label gets its own only above this share of the area. */
    private static final double NOTABLE_PATCH = 0.001;

    /** The lengths and the number of directions that are tried for a line from a small patch to its label. */
    private static final double[] POINTERS = {24, 36, 50, 70};

    private static final int DIRECTIONS = 16;

    private final PhaseDiagram diagram;
    private final ShownLinks link;
    private final DiagramRaster raster;
    private final List<BigFraction> values;
    private final List<BigFraction> ascending;
    private final PrintCanvas canvas = new PrintCanvas();
    private final PlotKey key = new PlotKey();
    private final PlotFrame frame;
    private final LabelRoom room;

    public DiagramPlot(PhaseDiagram diagram, ShownLinks links) {
        this.diagram = diagram;
        link = links.mostTelling(diagram.regions().stream().map(Region::current).toList());
        raster = new DiagramRaster(diagram);
        values = diagram.regions().stream()
                .map(region -> link.values(region.current()).get(0))
                .toList();
        ascending = values.stream().distinct().sorted().toList();
        if (raster.hasStretch()) {
            key.addHatching(canvas);
        }
        double widest = ascending.stream()
                .mapToDouble(value ->
                        PrintCanvas.room(Markup.fraction(value), SMALL_TYPE).width())
                .max()
                .orElse(0);
        double top = key.height() + 10;
        PlotAxis up = new PlotAxis(diagram.y().low(), diagram.y().high(), top + HEIGHT, top);
        frame = PlotFrame.of(diagram.x(), up, ascending.isEmpty() ? 0 : KEY_SPACE + SWATCH + widest + 2 * TYPE);
        room = new LabelRoom(frame.inside());
    }

    /** Draws the figure. Call it once. */
    public String svg() {
        drawRegions();
        frame.draw(
                canvas,
                Symbols.typeset(diagram.x().name()),
                Symbols.typeset(diagram.y().name()));
        drawLabels();
        String quantity = PlotFrame.quantity(link);
        drawScale(quantity);
        key.draw(canvas, frame.inside().x());
        return canvas.finish(
                (int) frame.y().start() + PlotFrame.FOOT,
                "The exact " + quantity + " against " + diagram.x().name() + " and "
                        + diagram.y().name());
    }

    /** The ground is dark, and so is whatever the regions leave of it. Hatching needs no clip, as they cover it. */
    private void drawRegions() {
        Outlines outlines = new Outlines(raster, frame);
        if (raster.hasStretch()) {
            Hatching.draw(canvas, frame.inside());
        }
        String stretches = outlines.path(DiagramRaster.STRETCH);
        canvas.add("<path d='?' fill='?' fill-rule='evenodd'/>", frame.outline() + stretches, INK);
        for (int region = 0; region < values.size(); region++) {
            canvas.add(
                    "<path d='?' fill='?' fill-rule='evenodd' stroke='?' stroke-width='0.3'/>",
                    outlines.path(region),
                    Shades.fill(rank(region), ascending.size()),
                    INK);
        }
        if (raster.hasStretch()) {
            canvas.stroke(stretches, INK, 1, "none");
        }
    }

    private int rank(int region) {
        return ascending.indexOf(values.get(region));
    }

    /** Labels the patches that have room first, and then points at the small ones from outside. */
    private void drawLabels() {
        Set<Integer> seen = new HashSet<>();
        List<Patch> small = new ArrayList<>();
        for (Patch patch : raster.patches()) {
            boolean first = seen.add(patch.region());
            boolean notable = patch.cells() > NOTABLE_PATCH * raster.columns() * raster.rows();
            if ((first || notable) && !labelInside(patch, TYPE) && !labelInside(patch, SMALL_TYPE)) {
                small.add(patch);
            }
        }
        small.forEach(patch -> room.reserve(centre(patch)));
        small.forEach(this::pointAt);
    }

    private Extent centre(Patch patch) {
        return new Extent(
                frame.x().start() + frame.x().length() * (patch.column() + 0.5) / raster.columns(),
                frame.y().start() - frame.y().length() * (patch.row() + 0.5) / raster.rows(),
                2,
                2);
    }

    private boolean labelInside(Patch patch, double size) {
        String text = Markup.fraction(values.get(patch.region()));
        Extent centre = centre(patch);
        List<Extent> places = new ArrayList<>();
        for (int up : new int[] {0, -3, 3, -7, 7}) {
            for (int across : new int[] {0, -3, 3, -7, 7}) {
                places.add(PrintCanvas.room(text, size).at(centre.x() + across, centre.y() + up));
            }
        }
        places.removeIf(place -> !regionsUnder(place).equals(Set.of(patch.region())));
        Optional<Extent> place = room.take(places);
        String colour = Shades.type(rank(patch.region()), ascending.size());
        place.ifPresent(found -> canvas.text(found.x(), found.y(), "middle", size, colour, text));
        return place.isPresent();
    }

    /** Returns what lies under a label and just round it. */
    private Set<Integer> regionsUnder(Extent label) {
        Extent area = label.padded(1, 1.5);
        Set<Integer> regions = new HashSet<>();
        for (int row = row(area.y() + area.height() / 2); row <= row(area.y() - area.height() / 2); row++) {
            for (int column = column(area.x() - area.width() / 2);
                    column <= column(area.x() + area.width() / 2);
                    column++) {
                regions.add(raster.at(column, row));
            }
        }
        return regions;
    }

    private int column(double x) {
        return (int) Math.floor((x - frame.x().start()) / frame.x().length() * raster.columns());
    }

    private int row(double y) {
        return (int) Math.floor((frame.y().start() - y) / frame.y().length() * raster.rows());
    }

    /** Puts the label on a tag of the patch's colour nearby, if possible where it hides no boundary. */
    private void pointAt(Patch patch) {
        String text = Markup.fraction(values.get(patch.region()));
        Extent centre = centre(patch);
        Extent size = PrintCanvas.room(text, SMALL_TYPE).padded(3, 2.5);
        List<Extent> places = new ArrayList<>();
        for (double length : POINTERS) {
            for (int k = 0; k < DIRECTIONS; k++) {
                double angle = 2 * Math.PI * k / DIRECTIONS;
                places.add(size.at(
                        centre.x() + (length + size.width() / 4) * Math.cos(angle),
                        centre.y() + length * Math.sin(angle)));
            }
        }
        places.sort(Comparator.comparing(place -> regionsUnder(place).size() > 1));
        room.take(places).ifPresent(tag -> {
            String pointer = Markup.fill("M? ?L? ?", centre.x(), centre.y(), tag.x(), tag.y());
            canvas.stroke(pointer, PAPER, 1.9, "none");
            canvas.stroke(pointer, INK, 0.8, "none");
            canvas.add("<circle cx='?' cy='?' r='1.6' stroke='?' stroke-width='0.6'/>", centre.x(), centre.y(), PAPER);
            room.avoid(centre.x(), centre.y(), tag.x(), tag.y());
            canvas.rectangle(tag, Shades.fill(rank(patch.region()), ascending.size()), INK);
            canvas.text(
                    tag.x(), tag.y(), "middle", SMALL_TYPE, Shades.type(rank(patch.region()), ascending.size()), text);
        });
    }

    /** Draws the shades in order beside the plot, with as many of their values as have room. */
    private void drawScale(String quantity) {
        int count = ascending.size();
        double height = Math.min(TALLEST_SWATCH, (double) HEIGHT / count);
        int stride = (int) Math.ceil(SMALL_TYPE / height);
        double x = frame.x().end() + KEY_SPACE + SWATCH / 2;
        for (int rank = 0; rank < count; rank++) {
            double y = frame.inside().y() + height * ((count - 1) / 2.0 - rank);
            canvas.rectangle(new Extent(x, y, SWATCH, height), Shades.fill(rank, count), stride > 1 ? "none" : INK);
            if (rank % stride == 0) {
                canvas.text(x + SWATCH / 2 + 5, y, "start", SMALL_TYPE, INK, Markup.fraction(ascending.get(rank)));
            }
        }
        if (count > 0) {
            canvas.title(
                    PrintCanvas.WIDTH - TYPE * 0.75, frame.inside().y(), -90, "middle", TYPE, Markup.escape(quantity));
        }
    }
}
