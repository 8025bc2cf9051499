package dev.qpump.verify.internal.routes;

import dev.qpump.LimitException;
import dev.qpump.discriminant.Winding;
import dev.qpump.exact.Fractions;
import dev.qpump.exact.RationalVector;
import dev.qpump.io.CertificateFile;
import dev.qpump.io.Claim;
import dev.qpump.network.Current;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Itinerary;
import dev.qpump.pump.NodeTreeDistribution;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Resolutions;
import dev.qpump.pump.Verdict;
import dev.qpump.segments.Cover;
import dev.qpump.segments.Margin;
import dev.qpump.segments.NoCoverException;
import dev.qpump.thermal.Approach;
import dev.qpump.verify.Difference;
import dev.qpump.verify.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** The routes to the pumped current, each compared with the claimed one or, if none is claimed, with the engine's. */
public final class CurrentRoutes {
    private final Model model;
    private final Itinerary itinerary;
    private final Pump pump;
    private final Claim claim;

    public CurrentRoutes(Model model, Itinerary itinerary, Pump pump, Claim claim) {
        this.model = model;
        this.itinerary = itinerary;
        this.pump = pump;
        this.claim = claim;
    }

    public List<Finding> run(boolean numeric) {
        List<Finding> routes = new ArrayList<>(List.of(
                engine(),
                route("literal", Verdict.FRAGILE, this::literal),
                route("resolutions", Verdict.GOOD, this::resolutions),
                route("winding", Verdict.ROBUST, this::winding),
                route("certificate", Verdict.FRAGILE, this::certificate),
                route("segments", Verdict.ROBUST, this::segments)));
        if (numeric) {
            routes.add(route("numeric", Verdict.FRAGILE, this::numeric));
        }
        return routes;
    }

    /** Takes a route, unless the verdict is worse than the worst that it fits, or it meets a limit. */
    private Finding route(String name, Verdict worst, Supplier<Finding> route) {
        if (pump.verdict().compareTo(worst) > 0) {
            return Finding.skipped(name, "not for a protocol that is " + pump.verdict());
        }
        try {
            return route.get();
        } catch (LimitException | NoCoverException e) {
            return Finding.skipped(name, String.valueOf(e.getMessage()));
        }
    }

    private Current claimed() {
        return Objects.requireNonNullElseGet(claim.current(), pump::current);
    }

    private Finding engine() {
        Verdict verdict = pump.verdict();
        List<Difference> differences = new ArrayList<>();
        if (claim.verdict() != null && claim.verdict() != verdict) {
            differences.add(new Difference("verdict", null, claim.verdict().toString(), verdict.toString()));
        }
        if (verdict.hasCurrent()) {
            differences.addAll(differences(pump.current()));
        } else if (claim.current() != null) {
            differences.add(new Difference("current", null, claim.current().toString(), "none"));
        }
        return Finding.comparing(
                "engine",
                "the verdict is " + verdict
                        + (verdict.hasCurrent() ? "; Kirchhoff flows summed over the transfers" : ""),
                differences);
    }

    private Finding literal() {
        return compare(
                "literal",
                "the paper's sum over listed trees",
                NodeTreeDistribution.of(itinerary).current());
    }

    private Finding winding() {
        return compare(
                "winding",
                "the winding index round the cells",
                Winding.of(itinerary).current());
    }

    private Finding resolutions() {
        Resolutions resolutions = Resolutions.of(itinerary);
        return compare(
                "resolutions",
                "the mean of the integer reference currents",
                resolutions.mean(resolutions.distribution()));
    }

    private Finding certificate() {
        List<String> faults =
                CertificateFile.certify(pump).firstFault().stream().toList();
        String meaning = "Kirchhoff's two laws for each transfer";
        return faults.isEmpty()
                ? compare("certificate", meaning, pump.current())
                : Finding.of("certificate", meaning, faults);
    }

    private Finding segments() {
        return compare(
                "segments",
                "intervals on the typed functions, without the reduction to events",
                Cover.of(model).current());
    }

    private Finding numeric() {
        Margin margin = Margin.of(model, pump.verdict());
        Approach toClaim = approach(claimed(), margin);
        String meaning = "numerical: at beta = " + toClaim.beta() + " the adiabatic current is within "
                + toClaim.distance() + " of the claim";
        if (toClaim.isReached()) {
            return Finding.of("numeric", meaning, List.of());
        }
        return !claimed().equals(pump.current())
                        && approach(pump.current(), margin).isReached()
                ? Finding.of("numeric", meaning, List.of("it approaches the engine's current instead"))
                : Finding.skipped("numeric", "inconclusive, as the limit may need a lower temperature; " + meaning);
    }

    /** A margin that is zero, infinite or only loosely known says nothing of how cold is cold enough. */
    private Approach approach(Current exact, Margin margin) {
        return margin.lowerBound()
                .filter(bound -> bound.signum() > 0 && margin.isTight())
                .map(bound -> Approach.of(model, exact, bound))
                .orElseGet(() -> Approach.of(model, exact));
    }

    private Finding compare(String name, String meaning, Current found) {
        return Finding.comparing(name, meaning, differences(found));
    }

    private List<Difference> differences(Current found) {
        Current claimed = claimed();
        RationalVector excess = found.subtract(claimed).values();
        List<Difference> differences = new ArrayList<>();
        for (int entry = 0; entry < excess.entryCount(); entry++) {
            int link = excess.indexAt(entry);
            differences.add(new Difference(
                    "current",
                    found.network().linkId(link),
                    Fractions.format(claimed.on(link)),
                    Fractions.format(found.on(link))));
        }
        return differences;
    }
}
