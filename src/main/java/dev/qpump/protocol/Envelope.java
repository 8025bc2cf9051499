package dev.qpump.protocol;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.numbers.fraction.BigFraction;

/** The lower envelope of the energies: which groups are lowest when. */
final class Envelope {
    /** Halving an interval stops at this few candidates, or when it has dropped none this many times in a row. */
    private static final int FEW = 3;

    private static final int MAX_IDLE = 4;

    /** The groups that can be lowest: the least rational constant and all others. */
    private final Map<Integer, Curve> curves = new TreeMap<>();

    private final List<Integer> groups;

    Envelope(List<TimeFunction> energies) {
        int least = -1;
        for (int group = 0; group < energies.size(); group++) {
            TimeFunction energy = energies.get(group);
            if (!energy.isRational()) {
                curves.put(group, energy.curve());
            } else if (least < 0 || Constants.compare(energy, energies.get(least)) < 0) {
                least = group;
            }
        }
        if (least >= 0) {
            curves.put(least, energies.get(least).curve());
        }
        groups = List.copyOf(curves.keySet());
    }

    Curve curve(int group) {
        return Objects.requireNonNull(curves.get(group));
    }

    /** Returns times, in no order and 0 among them, between which the set of lowest groups does not change. */
    List<Instant> cuts() {
        TreeSet<BigFraction> starts = new TreeSet<>();
        for (Curve curve : curves.values()) {
            for (int piece = 0; piece < curve.pieceCount(); piece++) {
                starts.add(curve.start(piece));
            }
        }
        List<Instant> cuts = new ArrayList<>();
        for (BigFraction start : starts) {
            BigFraction end = starts.higher(start);
            cuts.add(Instant.at(start));
            scan(groups, start, end == null ? BigFraction.ONE : end, 0, cuts);
        }
        return cuts;
    }

    private void scan(List<Integer> among, BigFraction low, BigFraction high, int idle, List<Instant> cuts) {
        List<Integer> candidates = candidates(among, Instant.blur(low, high));
        int stillIdle = candidates.size() == among.size() ? idle + 1 : 0;
        if (candidates.size() > FEW && stillIdle <= MAX_IDLE) {
            BigFraction middle = Rationals.inside(low, high);
            scan(candidates, low, middle, stillIdle, cuts);
            scan(candidates, middle, high, stillIdle, cuts);
        } else if (candidates.size() > 1) {
            cuts.addAll(crossings(candidates, low, high));
        }
    }

    /**
     * Compares each form that is lowest somewhere with all the others. When every gap between the roots found so far
     * belongs to a form that has been compared, nothing else can be lowest.
     */
    private List<Instant> crossings(List<Integer> candidates, BigFraction low, BigFraction high) {
        Set<Form> uncompared = new LinkedHashSet<>();
        candidates.forEach(group -> uncompared.add(formFrom(group, low)));
        List<Instant> roots = List.of();
        Set<Form> lowest = new HashSet<>();
        do {
            List<Instant> more = new ArrayList<>(roots);
            for (Form form : lowest) {
                uncompared.remove(form);
                uncompared.forEach(other -> more.addAll(Roots.of(other.subtract(form), low, high)));
            }
            roots = Timeline.sorted(more);
            lowest.clear();
            for (BigFraction sample :
                    uncompared.size() < 2 ? List.<BigFraction>of() : Timeline.between(roots, low, high)) {
                lowest(candidates, Instant.at(sample)).forEach(group -> lowest.add(formFrom(group, low)));
            }
            lowest.retainAll(uncompared);
        } while (!lowest.isEmpty());
        return roots;
    }

    private Form formFrom(int group, BigFraction time) {
        return curve(group).form(curve(group).pieceAt(time));
    }

    /** Returns the groups that double precision cannot exclude from being lowest at some point of the instant. */
    List<Integer> candidates(Instant instant) {
        return candidates(groups, instant);
    }

    private List<Integer> candidates(List<Integer> among, Instant instant) {
        double[] lows = new double[among.size()];
        double ceiling = Double.POSITIVE_INFINITY;
        for (int k = 0; k < lows.length; k++) {
            Range range = curve(among.get(k)).over(instant);
            lows[k] = range.low();
            ceiling = Math.min(ceiling, range.high());
        }
        List<Integer> candidates = new ArrayList<>();
        for (int k = 0; k < lows.length; k++) {
            if (lows[k] <= ceiling) {
                candidates.add(among.get(k));
            }
        }
        return candidates;
    }

    /** Returns the lowest groups or, if that is open, the candidates. */
    List<Integer> lowest(Instant instant) {
        return lowest(groups, instant);
    }

    private List<Integer> lowest(List<Integer> among, Instant instant) {
        List<Integer> candidates = candidates(among, instant);
        try {
            return new Comparison(instant, this::curve).lowest(candidates);
        } catch (Unresolved e) {
            return candidates;
        }
    }
}
