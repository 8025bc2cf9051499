package dev.qpump.cli;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "The curvature F in the plane of one energy and one barrier, or its flux through a region.")
final class CurvatureCommand extends ModelJob {
    private static final int MAX_POINTS = 100_000;

    private record PlanePoint(
            @Nullable BigFraction energy, @Nullable BigFraction barrier, Estimate value) {}

    @Option(names = "--beta", required = true, paramLabel = "B", description = "The inverse temperature.")
    private String beta;

    @Option(names = "--energy", required = true, paramLabel = "J", description = "The energy group.")
    private String energy;

    @Option(names = "--barrier", required = true, paramLabel = "A", description = "The barrier group.")
    private String barrier;

    @Option(
            names = "--energy-values",
            paramLabel = "E",
            description = "Its values, as for 'finite --beta'; by default the protocol's.")
    private @Nullable String energies;

    @Option(names = "--barrier-values", paramLabel = "W", description = "The same for the barrier group.")
    private @Nullable String barriers;

    @Option(names = "--flux", paramLabel = "E0,E1,W0,W1", description = "Give the flux through this rectangle instead.")
    private @Nullable String rectangle;

    @Option(
            names = "--polygon",
            paramLabel = "'E,W E,W ...'",
            description = "Give the flux through the polygon with these corners instead.")
    private @Nullable String polygon;

    @Option(names = "--digits", paramLabel = "N", description = "The decimals after the point; 12 by default.")
    private int digits = 12;

    @Mixin
    private TimeOption at;

    @Override
    List<String> formats() {
        return List.of("text", "json", "csv");
    }

    @Override
    Set<Reliance> reliances() {
        return Set.of(Reliance.GROUPS, Reliance.TEMPERATURE);
    }

    @Override
    int run(ModelFile file, Output output, Console console) throws IOException {
        Network network = file.model().network();
        Curvature curvature = Curvature.of(
                file.model(),
                Fractions.parse(beta),
                at.time(),
                network.energyGroups().named(energy),
                network.barrierGroups().named(barrier));
        if (rectangle == null && polygon == null) {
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
        if (energies != null || barriers != null || (rectangle != null && polygon != null)) {
            throw new BadInputException("--flux and --polygon exclude each other, and lists of values");
        }
        if (polygon != null) {
            String[] corners = polygon.strip().replaceAll("\\s*,\\s*", ",").split("[\\s;]+", -1);
            return curvature.flux(
                    Arrays.stream(corners).map(CurvatureCommand::corner).toList(), digits);
        }
        List<BigFraction> ends = Ranges.parse("--flux", String.valueOf(rectangle));
        if (ends.size() != 4) {
            throw new BadInputException("--flux takes four numbers, E0,E1,W0,W1");
        }
        return curvature.flux(ends.get(0), ends.get(1), ends.get(2), ends.get(3), digits);
    }

    private static Curvature.Corner corner(String text) {
        List<BigFraction> values = Ranges.parse("--polygon", text);
        if (values.size() != 2) {
            throw new BadInputException("--polygon: a corner is two numbers, E,W, and not '" + text + "'");
        }
        return new Curvature.Corner(values.get(0), values.get(1));
    }

    private List<PlanePoint> points(Curvature curvature) {
        List<@Nullable BigFraction> across = values("--energy-values", energies);
        List<@Nullable BigFraction> up = values("--barrier-values", barriers);
        if (across.size() * up.size() > MAX_POINTS) {
            throw new LimitException("there are more points than the limit of " + MAX_POINTS);
        }
        List<PlanePoint> points = new ArrayList<>();
        across.forEach(x -> up.forEach(y -> points.add(new PlanePoint(x, y, curvature.at(x, y, digits)))));
        return points;
    }

    private static List<@Nullable BigFraction> values(String option, @Nullable String text) {
        return text == null ? Collections.singletonList(null) : new ArrayList<>(Ranges.parse(option, text));
    }
}
