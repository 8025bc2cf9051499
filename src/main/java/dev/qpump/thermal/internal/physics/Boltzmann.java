package dev.qpump.thermal.internal.physics;

import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import dev.qpump.protocol.Piece;
import dev.qpump.thermal.internal.numbers.Numbers;
import dev.qpump.thermal.internal.panels.ProtocolStretch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The Boltzmann factors of a network at one temperature. Energies and barriers are given by group. Not thread-safe. */
public final class Boltzmann<T> {
    /** Roughly the operations that evaluate a formula and its exponential. */
    private static final int FORMULA_OPERATIONS = 60;

    private final Numbers<T> in;
    private final Network network;
    private final T minusBeta;
    private final Factors nodes;
    private final Factors links;

    public Boltzmann(Numbers<T> in, BoltzmannWeights weights, BigFraction beta) {
        this.in = in;
        network = weights.network();
        minusBeta = in.number(beta.negate());
        nodes = new Factors(network.energyGroups(), weights.ofNodes(in));
        links = new Factors(network.barrierGroups(), weights.ofLinks(in));
    }

    /** Returns roughly the operations that give all factors at one time of a stretch. */
    public double operations(ProtocolStretch stretch) {
        return (double) FORMULA_OPERATIONS * stretch.moving().size()
                + 2.0 * (network.nodeCount() + network.linkCount());
    }

    public List<T> conductances(List<T> barriers) {
        return links.of(barriers);
    }

    public List<T> conductances(ProtocolStretch stretch, T time) {
        return links.at(stretch.barriers(), time);
    }

    /** Returns each node's factor, not normalised. */
    public List<T> occupancies(ProtocolStretch stretch, T time) {
        return nodes.at(stretch.energies(), time);
    }

    /** Returns the populations at equilibrium. */
    public List<T> populations(ProtocolStretch stretch, T time) {
        return in.normalised(occupancies(stretch, time));
    }

    public List<T> populations(List<T> energies) {
        return in.normalised(nodes.of(energies));
    }

    /** Returns the derivative of the populations by the energy of one group. */
    public List<T> populationSlopes(List<T> energies, int group) {
        List<T> shares = populations(energies);
        T inGroup = in.sum(Arrays.stream(network.energyGroups().members(group))
                .mapToObj(shares::get)
                .toList());
        return IntStream.range(0, shares.size())
                .mapToObj(node -> {
                    T membership = in.of(network.energyGroups().of(node) == group ? 1 : 0);
                    return in.multiply(in.multiply(minusBeta, shares.get(node)), in.subtract(membership, inGroup));
                })
                .toList();
    }

    private T factor(T value) {
        return in.exp(in.multiply(minusBeta, value));
    }

    /** A piece with its factor as a function of time. */
    private record Compiled<T>(Piece piece, UnaryOperator<T> factor) {}

    /** The nodes or the links. It keeps the formula that each group used last, and the factors that do not move. */
    private final class Factors {
        private final Groups groups;
        private final List<T> weights;
        private final List<@Nullable Compiled<T>> formulas;

        Factors(Groups groups, List<T> weights) {
            this.groups = groups;
            this.weights = weights;
            formulas = new ArrayList<>(Collections.nCopies(groups.count(), null));
        }

        List<T> of(List<T> values) {
            return weighted(values.stream().map(Boltzmann.this::factor).toList());
        }

        @SuppressWarnings("ReferenceEquality") // Stretches share their pieces.
        List<T> at(List<Piece> pieces, T time) {
            List<T> factors = new ArrayList<>(pieces.size());
            for (int group = 0; group < pieces.size(); group++) {
                Compiled<T> formula = formulas.get(group);
                if (formula == null || formula.piece != pieces.get(group)) {
                    formula = compile(pieces.get(group));
                    formulas.set(group, formula);
                }
                factors.add(formula.factor.apply(time));
            }
            return weighted(factors);
        }

        private Compiled<T> compile(Piece piece) {
            UnaryOperator<T> value = piece.value(in);
            if (piece.moves()) {
                return new Compiled<>(piece, time -> factor(value.apply(time)));
            }
            T constant = factor(value.apply(in.zero()));
            return new Compiled<>(piece, time -> constant);
        }

        private List<T> weighted(List<T> factors) {
            List<T> products = new ArrayList<>(weights.size());
            for (int member = 0; member < weights.size(); member++) {
                products.add(in.multiply(weights.get(member), factors.get(groups.of(member))));
            }
            return products;
        }
    }
}
