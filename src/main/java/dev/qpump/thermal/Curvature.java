package dev.qpump.thermal;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.Piece;
import java.util.ArrayList;
import java.util.Collections;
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
    private static final double PANEL_VARIATION = 8;

    private final Network network;
    private final BigFraction beta;
    private final BigFraction time;
    private final int energyGroup;
    private final int barrierGroup;
    private final Stretch stretch;
    private final StarMesh mesh;

    private Curvature(Model model, BigFraction beta, BigFraction time, int energyGroup, int barrierGroup) {
        network = model.network();
        this.beta = beta;
        this.time = time.subtract(Fractions.floor(time));
        this.energyGroup = energyGroup;
        this.barrierGroup = barrierGroup;
        stretch = Stretch.of(model, 1, List.of()).stream()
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
     * Returns the flux through a rectangle: the integral of F dW^dE, which is the current of the loop that goes round
     * it
     * anticlockwise with the energy to the right and the barrier upwards.
     *
     * @throws BadInputException unless each range ascends
     */
    public Estimate flux(
            BigFraction energyFrom, BigFraction energyTo, BigFraction barrierFrom, BigFraction barrierTo, int digits) {
        if (energyFrom.compareTo(energyTo) >= 0 || barrierFrom.compareTo(barrierTo) >= 0) {
            throw new BadInputException("each range of a rectangle must go from a lower value to a higher");
        }
        double size = energyFrom
                .abs()
                .add(energyTo.abs())
                .add(barrierFrom.abs())
                .add(barrierTo.abs())
                .doubleValue();
        return Estimate.attempt(
                beta, digits, () -> plane(digits, size).flux(energyFrom, energyTo, barrierFrom, barrierTo));
    }

    private Plane<?> plane(int digits, double size) {
        return new Plane<>(
                Numbers.withDigits(
                        digits + 7 + Math.log10(stretch.scale() + size) + 3 * Math.log10(1 + beta.doubleValue())),
                digits);
    }

    private final class Plane<T> {
        private final Numbers<T> in;
        private final int digits;
        private final Boltzmann<T> boltzmann;
        private final List<T> energies;
        private final List<T> barriers;

        Plane(Numbers<T> in, int digits) {
            this.in = in;
            this.digits = digits;
            boltzmann = new Boltzmann<>(in, network, beta);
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
        private List<T> shift(T energy) {
            return boltzmann.populationRates(
                    with(energies, energyGroup, energy),
                    with(Collections.nCopies(energies.size(), in.zero()), energyGroup, in.of(1)));
        }

        /**
         * Returns the derivative of a flow by the barrier: -beta times the circulating part of what its links carry.
         */
        private List<T> turn(T barrier, List<T> inflows) {
            List<T> conductances = boltzmann.conductances(with(barriers, barrierGroup, barrier));
            List<T> flow = mesh.flow(in, conductances, inflows);
            List<T> carried = new ArrayList<>(Collections.nCopies(flow.size(), in.zero()));
            List<T> boundary = new ArrayList<>(Collections.nCopies(inflows.size(), in.zero()));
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
            List<T> inflows = shift(energy == null ? energies.get(energyGroup) : in.number(energy));
            return Estimate.of(
                    in,
                    turn(barrier == null ? barriers.get(barrierGroup) : in.number(barrier), inflows),
                    Estimate.tolerance(digits),
                    digits);
        }

        /**
         * F is a function of the barrier applied to a function of the energy, so the two integrals are done in turn.
         */
        Estimate flux(BigFraction energyFrom, BigFraction energyTo, BigFraction barrierFrom, BigFraction barrierTo) {
            Quadrature<T> inner = integral(this::shift, energyFrom, energyTo, network.nodeCount(), digits + 3);
            Quadrature<T> outer = integral(
                    barrier -> turn(barrier, inner.total()), barrierFrom, barrierTo, network.linkCount(), digits);
            return Estimate.of(
                    in,
                    outer.total().stream().map(in::negate).toList(),
                    outer.error() + network.nodeCount() * inner.error(),
                    digits);
        }

        private Quadrature<T> integral(
                Function<T, List<T>> integrand, BigFraction from, BigFraction to, int length, int decimals) {
            BigFraction width = to.subtract(from);
            int panels = (int) Math.min(1e9, 1 + beta.multiply(width).doubleValue() / PANEL_VARIATION);
            double operations = 2 * mesh.operations() + 50.0 * (energies.size() + barriers.size());
            Quadrature<T> quadrature = new Quadrature<>(in, decimals, length, operations, panels, Quadrature.MAX_WORK);
            for (int k = 0; k < panels; k++) {
                quadrature.add(
                        integrand,
                        in.number(from.add(width.multiply(k).divide(panels))),
                        in.number(from.add(width.multiply(k + 1).divide(panels))));
            }
            return quadrature;
        }
    }
}
