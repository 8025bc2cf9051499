package dev.qpump.protocol;

import dev.qpump.BadInputException;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Collects parameters, then nodes, then links, for one {@link Model}. Its methods throw {@link BadInputException} for
 * what {@link NetworkBuilder} refuses, and for a function that is malformed, not periodic or not defined throughout.
 */
public final class ModelBuilder {
    private final NetworkBuilder network = Network.builder();
    private final Parameters parameters = new Parameters();
    private final MemberFunctions energies = new MemberFunctions("energy", "node");
    private final MemberFunctions barriers = new MemberFunctions("barrier", "link");
    private Supplier<String> place = () -> "";
    private String name = "";

    ModelBuilder() {}

    /** Sets the title. */
    public ModelBuilder name(String title) {
        name = title;
        return this;
    }

    /** Defines a parameter by an expression. */
    public ModelBuilder parameter(String parameter, String expression) {
        parameters.define(parameter, expression);
        return this;
    }

    /** Returns the parameters that this builder reads expressions with. */
    public Parameters parameters() {
        return parameters;
    }

    /** Lets a reader say where it is, such as {@code model.yaml:7}, for later complaints about a missing value. */
    public ModelBuilder locateWith(Supplier<String> currentPlace) {
        place = currentPlace;
        return this;
    }

    /** Adds a node of weight 1 whose energy is an expression. */
    public ModelBuilder node(String id, String energy) {
        return node(id, parameters.parse(energy), BigFraction.ONE);
    }

    /** Adds a node. Without an energy it is a group of its own that has no value. */
    public ModelBuilder node(String id, @Nullable TimeFunction energy, BigFraction weight) {
        energies.requirePeriodic(id, energy);
        network.node(id, null, weight);
        energies.add(id, energy, place);
        return this;
    }

    /** Adds a link of weight 1 whose barrier is an expression. */
    public ModelBuilder link(String id, String from, String to, String barrier) {
        return link(id, from, to, parameters.parse(barrier), BigFraction.ONE);
    }

    /** Adds a link. Without a barrier it is a group of its own that has no value. */
    public ModelBuilder link(String id, String from, String to, @Nullable TimeFunction barrier, BigFraction weight) {
        barriers.requirePeriodic(id, barrier);
        network.link(id, from, to, null, weight);
        barriers.add(id, barrier, place);
        return this;
    }

    /** Returns the model of a connected network. */
    public Model build() {
        return new Model(name, network.build(), energies, barriers, parameters.values());
    }

    /** Returns the model of the connected part with the most nodes. */
    public Model buildLargestComponent() {
        Network part = network.buildLargestComponent();
        if (part.nodeCount() == network.nodeIds().size()) {
            return new Model(name, part, energies, barriers, parameters.values());
        }
        // More can still be added to this builder, so the model must not share its functions.
        return new Model(
                name,
                part,
                energies.restricted(network.nodeIds(), part.nodeIds()),
                barriers.restricted(network.linkIds(), part.linkIds()),
                parameters.values());
    }
}
