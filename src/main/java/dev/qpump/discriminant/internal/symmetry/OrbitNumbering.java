package dev.qpump.discriminant.internal.symmetry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers the orbits of colourings of the barrier groups from 0, in order of arrival. */
public final class OrbitNumbering {
    /**
     * Where a colouring belongs.
     *
     * @param orbit the number of its orbit
     * @param fromFirst a symmetry that takes the first colouring of that orbit to it
     */
    public record Place(int orbit, Symmetry fromFirst) {}

    private record Known(int orbit, Descent descent) {}

    private final Symmetries symmetries;
    private final Map<Long, List<Known>> byTrace = new HashMap<>();
    private int size;

    public OrbitNumbering(Symmetries symmetries) {
        this.symmetries = symmetries;
    }

    /** Returns the place of a colouring, or null if its orbit has no number. */
    public @Nullable Place find(int[] colours) {
        for (Known known : byTrace.getOrDefault(symmetries.start(colours), List.of())) {
            Symmetry symmetry = symmetries.taking(known.descent, colours);
            if (symmetry != null) {
                return new Place(known.orbit, symmetry);
            }
        }
        return null;
    }

    /** Returns the number of a colouring's orbit, giving it the next one if it is new. */
    public int add(int[] colours) {
        Place place = find(colours);
        if (place != null) {
            return place.orbit;
        }
        byTrace.computeIfAbsent(symmetries.start(colours), trace -> new ArrayList<>(1))
                .add(new Known(size, symmetries.descend(colours)));
        return size++;
    }

    public int size() {
        return size;
    }
}
