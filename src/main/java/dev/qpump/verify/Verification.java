package dev.qpump.verify;

import dev.qpump.BadInputException;
import dev.qpump.io.Claim;
import dev.qpump.io.ModelFile;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Itinerary;
import dev.qpump.pump.Pump;
import dev.qpump.verify.internal.routes.CellRoutes;
import dev.qpump.verify.internal.routes.CurrentRoutes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A claim about a model, tested by every route that fits its size (docs/verifying.md). Where no current is claimed,
 * the routes are compared with the engine. Immutable.
 *
 * <pre>{@code
 * Findings findings = Verification.of(ModelFile.read(path)).findings();
 * }</pre>
 */
public final class Verification {
    /** Routes to take even if the claim does not call for them. */
    public enum Option {
        /** Those to the current, though the claim is about the cells alone. */
        CURRENT,
        /** The numerical approach to the limit as the temperature falls, beside the other routes to the current. */
        NUMERIC
    }

    /** Hears how far the long routes have come. Calls may come from any thread, but one at a time. */
    @FunctionalInterface
    public interface Listener {
        /** The total is -1 while it is not known. A stage ends with {@code done == total}. */
        void reached(String stage, long done, long total);
    }

    private final Findings findings;
    private final @Nullable Pump pump;

    private Verification(Findings findings, @Nullable Pump pump) {
        this.findings = findings;
        this.pump = pump;
    }

    /** Verifies what a model file claims under {@code expect:}. */
    public static Verification of(ModelFile file, Option... options) {
        return of(file.model(), file.claim(), options);
    }

    /** Verifies a claim, which may be {@link Claim#NONE}. */
    public static Verification of(Model model, Claim claim, Option... options) {
        return of(model, claim, (stage, done, total) -> {}, options);
    }

    /**
     * Verifies a claim, and reports progress.
     *
     * @throws BadInputException if the routes to the current are taken, and a function has no value
     */
    public static Verification of(Model model, Claim claim, Listener listener, Option... options) {
        List<Option> chosen = List.of(options);
        List<Finding> routes = new ArrayList<>();
        Pump pump = null;
        if (claim.isAboutProtocol() || !claim.isAboutCells() || chosen.contains(Option.CURRENT)) {
            Itinerary itinerary = model.itinerary();
            pump = Pump.of(itinerary);
            routes.addAll(new CurrentRoutes(model, itinerary, pump, claim).run(chosen.contains(Option.NUMERIC)));
        }
        if (claim.isAboutCells()) {
            routes.addAll(new CellRoutes(model.network(), claim).run(listener));
        }
        String subject = claim.isAboutProtocol() || claim.isAboutCells() ? "the claim" : "the engine's answer";
        return new Verification(new Findings(subject, routes, List.of()), pump);
    }

    /** Returns what each route has found. */
    public Findings findings() {
        return findings;
    }

    /** Returns the engine's answer, unless only the cells were verified. */
    public Optional<Pump> pump() {
        return Optional.ofNullable(pump);
    }
}
