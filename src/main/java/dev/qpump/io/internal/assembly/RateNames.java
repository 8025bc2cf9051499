package dev.qpump.io.internal.assembly;

import java.util.Locale;

/** The names under which people give a link its rates, which qpump cannot take. */
public final class RateNames {
    private RateNames() {}

    /** Returns whether a key, a column or an attribute is such a name. */
    public static boolean includes(String name) {
        return name.toLowerCase(Locale.ROOT)
                .matches("rates?|k|k_?(f|b|r|on|off|plus|minus)|(k_?|rate_)?(forward|backward|reverse)(_rate)?");
    }

    /** Returns what to tell one who used it. */
    public static String remedy(String name) {
        return "a link takes no '" + name + "': qpump needs detailed balance, so it takes one barrier for both "
                + "directions and an energy for each node; docs/model-file.md shows under 'Rates' how to get them from "
                + "Arrhenius rates";
    }
}
