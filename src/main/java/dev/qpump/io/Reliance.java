package dev.qpump.io;

/** What a result relies on, and so which {@linkplain ModelFile#warnings(java.util.Set) warnings} concern it. */
public enum Reliance {
    /** Which functions are equal. */
    GROUPS,

    /** The transfers of the protocol, and the ties that decide its verdict. */
    PROTOCOL,

    /** The competition of tied groups, where the protocol passes through the discriminant. */
    MEETINGS,

    /** The flows under any order of the groups, as cells and sweeps do. */
    EVERY_ORDER,

    /** The ratios of weights among all nodes and among all trees, as any finite temperature does. */
    TEMPERATURE,

    /** The rates themselves, as a finite period does. */
    RATES
}
