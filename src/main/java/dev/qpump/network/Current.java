package dev.qpump.network;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.exact.RationalVector;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An exact amount on each link, positive along the link's orientation. Immutable. */
public final class Current {
    private final Network network;
    private final RationalVector values;

    private Current(Network network, RationalVector values) {
        this.network = network;
        this.values = values;
    }

    /** Returns the current that is zero on every link. */
    public static Current zero(Network network) {
        return new Current(network, RationalVector.ZERO);
    }

    /**
     * Returns the current with the given values, indexed by link.
     *
     * @throws BadInputException if an index is not a link
     */
    public static Current of(Network network, RationalVector values) {
        if (!values.isZero()
                && (values.indexAt(0) < 0 || values.indexAt(values.entryCount() - 1) >= network.linkCount())) {
            throw new BadInputException("a current has a value on a link that the network lacks");
        }
        return new Current(network, values);
    }

    /**
     * Returns the current with the given values by link id, and zero elsewhere.
     *
     * @throws BadInputException if an id is unknown
     */
    public static Current of(Network network, Map<String, BigFraction> values) {
        RationalVector.Builder builder = RationalVector.builder();
        values.forEach((id, value) -> builder.add(network.link(id), value));
        return new Current(network, builder.build());
    }

    /** Returns the network whose links carry this current. */
    public Network network() {
        return network;
    }

    /** Returns the values, indexed by link. */
    public RationalVector values() {
        return values;
    }

    /** Returns the value on a link. */
    public BigFraction on(int link) {
        return values.get(link);
    }

    /** Returns the value on the link with that id. */
    public BigFraction on(String linkId) {
        return on(network.link(linkId));
    }

    /** Returns the non-zero values by link id, in the order of the links. */
    public Map<String, BigFraction> toMap() {
        Map<String, BigFraction> map = new LinkedHashMap<>();
        for (int entry = 0; entry < values.entryCount(); entry++) {
            map.put(network.linkId(values.indexAt(entry)), on(values.indexAt(entry)));
        }
        return map;
    }

    /** Returns {@code this + other}, for a current on the same network. */
    public Current add(Current other) {
        return new Current(network, values.add(valuesOf(other)));
    }

    /** Returns {@code this - other}, for a current on the same network. */
    public Current subtract(Current other) {
        return new Current(network, values.subtract(valuesOf(other)));
    }

    private RationalVector valuesOf(Current other) {
        if (!network.equals(other.network)) {
            throw new BadInputException("currents on different networks cannot be added");
        }
        return other.values;
    }

    /** Returns {@code -this}. */
    public Current negate() {
        return new Current(network, values.negate());
    }

    /** Returns {@code this * factor}. */
    public Current multiply(BigFraction factor) {
        return new Current(network, values.multiply(factor));
    }

    /** Returns inflow minus outflow, indexed by node: the paper's boundary operator. */
    public RationalVector boundary() {
        RationalVector.Builder net = RationalVector.builder();
        for (int entry = 0; entry < values.entryCount(); entry++) {
            int link = values.indexAt(entry);
            net.add(network.to(link), values.numeratorAt(entry), values.denominator());
            net.add(network.from(link), values.numeratorAt(entry).negate(), values.denominator());
        }
        return net.build();
    }

    /** Returns whether as much enters each node as leaves it. */
    public boolean isConserved() {
        return boundary().isZero();
    }

    /** Returns whether no link carries anything. */
    public boolean isZero() {
        return values.isZero();
    }

    /** Returns whether every value is an integer. */
    public boolean isInteger() {
        return values.denominator().equals(BigInteger.ONE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Current that && values.equals(that.values) && network.equals(that.network);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    /** Returns the non-zero values, as in {@code {a: 2/3, b: 1/3}}. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        toMap().forEach((id, value) -> text.add(id + ": " + Fractions.format(value)));
        return text.toString();
    }
}
