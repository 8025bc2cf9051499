package dev.qpump.thermal;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.Piece;
import dev.qpump.thermal.internal.numbers.Numbers;
import dev.qpump.thermal.internal.numbers.UnroundedValues;
import dev.qpump.thermal.internal.panels.ProtocolStretch;
import dev.qpump.thermal.internal.physics.Boltzmann;
import dev.qpump.thermal.internal.physics.BoltzmannWeights;
import dev.qpump.thermal.internal.physics.StarMesh;
import dev.qpump.thermal.internal.quadrature.Quadrature;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The curvature F, equation (F-adiabatic), in the plane of one energy group and one barrier group, while the other
 * groups keep the values that they have at one time. Methods throw {@link LimitException} for a precision out of reach.
 */
public final class Curvature {
    /** The most that beta times the energy and the barrier together vary on one panel. */
    private static final double PANEL_VARIATION = 8;

    /** Cuts are found to these decimals beyond twice those of the time, so that it falls on their right side. */
    private static final int SPARE_DECIMALS = 20;

    /** The digits of the tolerance, of its sharing among panels, and of the rounding errors that add up. */
    private static final int GUARD_DIGITS = 7;

    /** Roughly the operations that give one group's Boltzmann factor. */
    private static final double FACTOR_OPERATIONS = 50;

    /**
     * A point of the plane.
     *
     * @param energy the value of the energy group
     * @param barrier the value of the barrier group
     */
    public record Corner(BigFraction energy, BigFraction barrier) {}

    private record PolygonSide(Corner start, BigFraction across, BigFraction up, int panels) {}

    private final Network network;
    private final BoltzmannWeights weights;
    private final BigFraction beta;
    private final BigFraction time;
    private final int energyGroup;
    private final int barrierGroup;
    private final ProtocolStretch stretch;
    private final StarMesh mesh;

    private Curvature(Model model, BigFraction beta, BigFraction time, int energyGroup, int barrierGroup) {
        network = model.network();
        weights = BoltzmannWeights.of(model);
        this.beta = beta;
        this.time = time.subtract(Fractions.floor(time));
        this.energyGroup = energyGroup;
        this.barrierGroup = barrierGroup;
        int decimals =
                SPARE_DECIMALS + 2 * Fractions.denominator(time).toString().length();
        stretch = ProtocolStretch.of(model, decimals).stream()
                .filter(each -> each.end().compareTo(this.time) > 0)
                .findFirst()
                .orElseThrow();
        mesh = new StarMesh(network);
    }

    /** Returns the curvature in the plane of two groups, through the protocol's point at a time. */
    public static Curvature of(Model model, BigFraction beta, BigFraction time, int energyGroup, int barrierGroup) {
        return new Curvature(model, beta, time, energyGroup, barrierGroup);
    }

    /** Returns F on each link at a point of the plane. A null coordinate is the protocol's own. */
    public Estimate at(@Nullable BigFraction energy, @Nullable BigFraction barrier, int digits) {
        double size = Math.abs(energy == null ? 0 : energy.doubleValue())
                + Math.abs(barrier == null ? 0 : barrier.doubleValue());
        return Estimate.attempt(beta, digits, () -> plane(digits, size).at(energy, barrier));
    }

    /**
     * Returns the flux through a rectangle, taken anticlockwise with the energy to the right and the barrier upwards.
     *
     * @throws BadInputException unless each range ascends
     */
    public Estimate flux(
            BigFraction energyFrom, BigFraction energyTo, BigFraction barrierFrom, BigFraction barrierTo, int digits) {
        if (energyFrom.compareTo(energyTo) >= 0 || barrierFrom.compareTo(barrierTo) >= 0) {
            throw new BadInputException("each range of a rectangle must go from a lower value to a higher");
        }
        return flux(
                List.of(
                        new Corner(energyFrom, barrierFrom),
                        new Corner(energyTo, barrierFrom),
                        new Corner(energyTo, barrierTo),
                        new Corner(energyFrom, barrierTo)),
                digits);
    }

    /**
     * Returns the integral of F dW^dE over a polygon, which is the current of the loop through its corners. A part
     * counts as often as the loop winds round it anticlockwise.
     *
     * @throws BadInputException if there are fewer than three corners
     */
    public Estimate flux(List<Corner> polygon, int digits) {
        if (polygon.size() < 3) {
            throw new BadInputException("a polygon needs at least three corners");
        }
        double size = polygon.stream()
                .mapToDouble(
                        corner -> corner.energy.abs().add(corner.barrier.abs()).doubleValue())
                .sum();
        return Estimate.attempt(beta, digits, () -> plane(digits, size).flux(polygon));
    }

    /** Returns the sides along which the barrier changes, each with enough panels that no peak can hide. */
    private List<PolygonSide> sides(List<Corner> polygon) {
        List<PolygonSide> sides = new ArrayList<>();
        Corner start = polygon.get(polygon.size() - 1);
        for (Corner end : polygon) {
            BigFraction across = end.energy.subtract(start.energy);
            BigFraction up = end.barrier.subtract(start.barrier);
            double variation = beta.multiply(across.abs().add(up.abs())).doubleValue();
            if (up.signum() != 0) {
                sides.add(new PolygonSide(start, across, up, (int) (1 + variation / PANEL_VARIATION)));
            }
            start = end;
        }
        return sides;
    }

    private PlaneInNumbers<?> plane(int digits, double size) {
        // F has two factors of beta, and the rounding of an exponent a third.
        double amplification = (stretch.scale() + size + weights.exponentSize()) * Math.pow(1 + beta.doubleValue(), 3);
        return new PlaneInNumbers<>(Numbers.withDigits(digits + GUARD_DIGITS + Math.log10(amplification)), digits);
    }

    private final class PlaneInNumbers<T> {
        private final Numbers<T> in;
        private final int digits;
        private final Boltzmann<T> boltzmann;
        private final List<T> energies;
        private final List<T> barriers;

        PlaneInNumbers(Numbers<T> in, int digits) {
            this.in = in;
            this.digits = digits;
            boltzmann = new Boltzmann<>(in, weights, beta);
            energies = values(stretch.energies());
            barriers = values(stretch.barriers());
        }

        private List<T> values(List<Piece> pieces) {
            return pieces.stream()
                    .map(piece -> piece.value(in).apply(in.number(time)))
                    .toList();
        }

        private List<T> with(List<T> values, int group, T value) {
            List<T> changed = new ArrayList<>(values);
            changed.set(group, value);
            return changed;
        }

        /** Returns the derivative of the populations by the energy. */
        private List<T> populationSlopes(T energy) {
            return boltzmann.populationSlopes(with(energies, energyGroup, energy), energyGroup);
        }

        /**
         * Returns the derivative of a flow by the barrier: -beta times the circulating part of what its links carry.
         */
        private List<T> flowSlopes(T barrier, List<T> inflows) {
            List<T> conductances = boltzmann.conductances(with(barriers, barrierGroup, barrier));
            List<T> flow = mesh.flow(in, conductances, inflows);
            List<T> carried = in.zeros(flow.size());
            List<T> boundary = in.zeros(inflows.size());
            for (int link : network.barrierGroups().members(barrierGroup)) {
                carried.set(link, flow.get(link));
                boundary.set(network.to(link), in.add(boundary.get(network.to(link)), flow.get(link)));
                boundary.set(network.from(link), in.subtract(boundary.get(network.from(link)), flow.get(link)));
            }
            List<T> direct = mesh.flow(in, conductances, boundary);
            T factor = in.number(beta);
            return IntStream.range(0, flow.size())
                    .mapToObj(link -> in.multiply(factor, in.subtract(direct.get(link), carried.get(link))))
                    .toList();
        }

        Estimate at(@Nullable BigFraction energy, @Nullable BigFraction barrier) {
            List<T> inflows = populationSlopes(energy == null ? energies.get(energyGroup) : in.number(energy));
            List<T> values = flowSlopes(barrier == null ? barriers.get(barrierGroup) : in.number(barrier), inflows);
            return Estimate.of(UnroundedValues.of(in, values, 0, digits), digits);
        }

        private List<T> populations(T energy) {
            return boltzmann.populations(with(energies, energyGroup, energy));
        }

        /**
         * F is linear in the derivative of the populations, so its integral over the energy is known in closed form.
         * That leaves an integral over the barrier along each side.
         */
        Estimate flux(List<Corner> polygon) {
            List<PolygonSide> sides = sides(polygon);
            // The cast saturates where a sum of ints would wrap round, so that too many panels are refused.
            int panels = (int) sides.stream().mapToDouble(PolygonSide::panels).sum();
            double operations = 2 * mesh.operations(in, boltzmann.conductances(barriers))
                    + FACTOR_OPERATIONS * (energies.size() + barriers.size());
            Quadrature<T> quadrature =
                    new Quadrature<>(in, digits, network.linkCount(), operations, panels, Quadrature.MAX_WORK);
            List<T> origin = populations(in.number(polygon.get(0).energy));
            for (PolygonSide side : sides) {
                Function<T, List<T>> strips = strips(side, origin);
                for (int k = 0; k < side.panels; k++) {
                    quadrature.add(
                            strips,
                            in.number(BigFraction.of(k, side.panels)),
                            in.number(BigFraction.of(k + 1, side.panels)));
                }
            }
            return Estimate.of(UnroundedValues.of(in, quadrature.total(), quadrature.error(), digits), digits);
        }

        /** Returns the flux, per share of a side, between each point on it and the energy of the given populations. */
        private Function<T, List<T>> strips(PolygonSide side, List<T> origin) {
            T energy = in.number(side.start.energy);
            T barrier = in.number(side.start.barrier);
            T across = in.number(side.across);
            T up = in.number(side.up);
            return along -> {
                List<T> here = populations(in.add(energy, in.multiply(along, across)));
                return flowSlopes(
                        in.add(barrier, in.multiply(along, up)),
                        IntStream.range(0, here.size())
                                .mapToObj(node -> in.multiply(up, in.subtract(origin.get(node), here.get(node))))
                                .toList());
            };
        }
    }
}
