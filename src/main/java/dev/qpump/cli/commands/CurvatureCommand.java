package dev.qpump.cli.commands;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.cli.job.Exit;
import dev.qpump.cli.job.ModelJob;
import dev.qpump.cli.options.Option;
import dev.qpump.cli.options.Ranges;
import dev.qpump.cli.options.TimeOption;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
import dev.qpump.exact.Fractions;
import dev.qpump.io.ModelFile;
import dev.qpump.io.Reliance;
import dev.qpump.network.Network;
import dev.qpump.output.internal.text.Grid;
import dev.qpump.output.internal.text.Json;
import dev.qpump.thermal.Curvature;
import dev.qpump.thermal.Estimate;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The command {@code curvature}. */
final class CurvatureCommand extends ModelJob {
    private static final int MAX_POINTS = 100_000;
    private static final int USUAL_DIGITS = 12;

    private record PlanePoint(
            @Nullable BigFraction energy, @Nullable BigFraction barrier, Estimate value) {}

    private final Option<String> beta = options.required("--beta", "B", "The inverse temperature.");

    private final Option<String> energy = options.required("--energy", "J", "The energy group.");

    private final Option<String> barrier = options.required("--barrier", "A", "The barrier group.");

    private final Option<String> energies =
            options.optional("--energy-values", "E", "Its values, as for 'finite --beta'; by default the protocol's.");

    private final Option<String> barriers =
            options.optional("--barrier-values", "W", "The same for the barrier group.");

    private final Option<String> rectangle =
            options.optional("--flux", "E0,E1,W0,W1", "Give the flux through this rectangle instead.");

    private final Option<String> polygon = options.optional(
            "--polygon", "'E,W E,W ...'", "Give the flux through the polygon with these corners instead.");

    private final Option<Integer> digits = options.optional(
            "--digits", "N", Integer.class, "The decimals after the point; " + USUAL_DIGITS + " by default.");

    private final TimeOption at = new TimeOption(options);

    CurvatureCommand() {
        super("The curvature F in the plane of one energy and one barrier, or its flux through a region.");
    }

    @Override
    protected List<String> formats() {
        return List.of("text", "json", "csv");
    }

    @Override
    protected Set<Reliance> reliances() {
        return Set.of(Reliance.GROUPS, Reliance.TEMPERATURE);
    }

    @Override
    protected int run(ModelFile file, Output output, Console console) throws IOException {
        Network network = file.model().network();
        Curvature curvature = Curvature.of(
                file.model(),
                Fractions.parse(beta.get()),
                at.time(),
                network.energyGroups().named(energy.get()),
                network.barrierGroups().named(barrier.get()));
        if (!rectangle.isGiven() && !polygon.isGiven()) {
            writePoints(points(curvature), network.linkIds(), output);
        } else {
            writeFlux(flux(curvature), network.linkIds(), output);
        }
        return Exit.OK;
    }

    private static void writePoints(List<PlanePoint> points, List<String> links, Output output) throws IOException {
        if (output.isJson()) {
            Json json = Json.document(output.sink());
            json.objects(
                    "points",
                    points,
                    point -> json.field("energy", text(point.energy))
                            .field("barrier", text(point.barrier))
                            .field("curvature", point.value, links));
            json.finish();
            return;
        }
        Grid grid = new Grid(List.of("energy", "barrier"), links, List.of("error"));
        for (PlanePoint point : points) {
            grid.add(
                    List.of(text(point.energy), text(point.barrier)),
                    point.value,
                    List.of(point.value.error().toString()));
        }
        grid.write(output.sink(), output.format());
    }

    private static void writeFlux(Estimate flux, List<String> links, Output output) throws IOException {
        if (output.isJson()) {
            Json.document(output.sink()).field("flux", flux, links).finish();
            return;
        }
        Grid grid = new Grid(List.of(), links, List.of("error"));
        grid.add(List.of(), flux, List.of(flux.error().toString()));
        grid.write(output.sink(), output.format());
    }

    private static String text(@Nullable BigFraction value) {
        return value == null ? "protocol" : Fractions.format(value);
    }

    private Estimate flux(Curvature curvature) {
        if (energies.isGiven() || barriers.isGiven() || (rectangle.isGiven() && polygon.isGiven())) {
            throw new BadInputException("--flux and --polygon exclude each other, and lists of values");
        }
        if (polygon.isGiven()) {
            String[] corners =
                    polygon.get().strip().replaceAll("\\s*,\\s*", ",").split("[\\s;]+", -1);
            return curvature.flux(
                    Arrays.stream(corners).map(CurvatureCommand::corner).toList(), digits.orElse(USUAL_DIGITS));
        }
        List<BigFraction> ends = Ranges.parse("--flux", rectangle.get());
        if (ends.size() != 4) {
            throw new BadInputException("--flux takes four numbers, E0,E1,W0,W1");
        }
        return curvature.flux(ends.get(0), ends.get(1), ends.get(2), ends.get(3), digits.orElse(USUAL_DIGITS));
    }

    private static Curvature.Corner corner(String text) {
        List<BigFraction> values = Ranges.parse("--polygon", text);
        if (values.size() != 2) {
            throw new BadInputException("--polygon: a corner is two numbers, E,W, and not '" + text + "'");
        }
        return new Curvature.Corner(values.get(0), values.get(1));
    }

    private List<PlanePoint> points(Curvature curvature) {
        List<@Nullable BigFraction> across = values("--energy-values", energies.orNull());
        List<@Nullable BigFraction> up = values("--barrier-values", barriers.orNull());
        if (across.size() * up.size() > MAX_POINTS) {
            throw new LimitException("there are more points than the limit of " + MAX_POINTS);
        }
        List<PlanePoint> points = new ArrayList<>();
        across.forEach(x ->
                up.forEach(y -> points.add(new PlanePoint(x, y, curvature.at(x, y, digits.orElse(USUAL_DIGITS))))));
        return points;
    }

    private static List<@Nullable BigFraction> values(String option, @Nullable String text) {
        return text == null ? Collections.singletonList(null) : new ArrayList<>(Ranges.parse(option, text));
    }
}
