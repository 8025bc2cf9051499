package dev.qpump.io.internal.warnings;

import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.pump.Transfer;
import dev.qpump.trees.MinimalTrees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** Warns where a result rests on two values that look like one value rounded in two ways, as 0.3333333 and 1/3 do. */
public final class RoundedValues {
    private static final double[] PROBES = {0.137, 0.411, 0.859};
    private static final double CLOSE = 4e-6;
    private static final double NOISE = 1e-12;
    private static final int MOST_PAIRS = 20;

    /** A flow that a result holds, with its order. */
    public record Flow(BarrierOrder order, Current current) {}

    private record Pair(int first, int second) {}

    private final Model model;
    private final Network network;

    public RoundedValues(Model model) {
        this.model = model;
        network = model.network();
    }

    public List<String> about(List<Transfer> transfers) {
        BitSet lowest = new BitSet();
        transfers.forEach(transfer -> transfer.move().toGroups().forEach(lowest::set));
        List<String> warnings = aboutFlows(transfers.stream()
                .map(transfer -> new Flow(transfer.move().order(), transfer.current()))
                .toList());
        List<TimeFunction> energies = model.energies();
        lookalikes(energies, lowest)
                .forEach(pair -> warnings.add(warning("energies", network.energyGroups(), energies, pair)));
        return warnings;
    }

    public List<String> aboutFlows(List<Flow> flows) {
        BitSet carrying = new BitSet();
        for (Flow flow : flows) {
            for (int entry = 0; entry < flow.current.values().entryCount(); entry++) {
                carrying.set(network.barrierGroups().of(flow.current.values().indexAt(entry)));
            }
        }
        List<TimeFunction> barriers = model.barriers();
        List<String> warnings = new ArrayList<>();
        for (Pair pair : lookalikes(barriers, carrying)) {
            if (flows.stream().anyMatch(flow -> changesIfEqual(flow, pair))) {
                warnings.add(warning("barriers", network.barrierGroups(), barriers, pair));
            }
        }
        return warnings;
    }

    private boolean changesIfEqual(Flow flow, Pair pair) {
        int[] ranks = flow.order.ranks();
        ranks[pair.first] = ranks[pair.second];
        return !MinimalTrees.of(BarrierOrder.ofRanks(network, ranks))
                .flow(flow.current.boundary())
                .equals(flow.current);
    }

    /** Finds pairs with one of the involved groups.  */
    private List<Pair> lookalikes(List<TimeFunction> functions, BitSet involved) {
        Integer[] suspects = involved.stream().boxed().toArray(Integer[]::new);
        double[] values = new double[functions.size()];
        Arrays.setAll(
                values, group -> suspects.length == 0 ? 0 : functions.get(group).approximateAt(PROBES[0]));
        Arrays.sort(suspects, (a, b) -> Double.compare(values[a], values[b]));
        double[] sorted =
                Arrays.stream(suspects).mapToDouble(group -> values[group]).toArray();
        List<Pair> pairs = new ArrayList<>();
        for (int group = 0; group < values.length && pairs.size() < MOST_PAIRS; group++) {
            double reach = CLOSE * Math.abs(values[group]);
            int found = Arrays.binarySearch(sorted, values[group] - reach);
            for (int k = found < 0 ? -found - 1 : found; k < sorted.length && sorted[k] <= values[group] + reach; k++) {
                if ((suspects[k] < group || !involved.get(group))
                        && looksRounded(functions.get(suspects[k]), functions.get(group))) {
                    pairs.add(new Pair(suspects[k], group));
                }
            }
        }
        return pairs;
    }

    private boolean looksRounded(TimeFunction a, TimeFunction b) {
        int longA = Spelled.longDecimals(spelling(a));
        int longB = Spelled.longDecimals(spelling(b));
        double allowed = longA != longB
                ? Math.max(NOISE, 10 * Math.pow(10, -Spelled.fewestDigits(spelling(a), spelling(b))))
                : longA > 0 ? NOISE : -1;
        return Arrays.stream(PROBES)
                .allMatch(time -> Math.abs(a.approximateAt(time) - b.approximateAt(time))
                        <= allowed * Math.abs(a.approximateAt(time)));
    }

    private String spelling(TimeFunction function) {
        TimeFunction defined = model.parameters().getOrDefault(function.toString(), function);
        return defined.frames().map(frames -> frames.values().toString()).orElseGet(defined::toString);
    }

    private String warning(String quantity, Groups groups, List<TimeFunction> functions, Pair pair) {
        return "the " + quantity + " of '" + groups.name(pair.first) + "' (" + spelling(functions.get(pair.first))
                + ") and '" + groups.name(pair.second) + "' (" + spelling(functions.get(pair.second))
                + ") differ only by what looks like rounding, and the result depends on it; if they are meant to be "
                + "equal, write them alike";
    }

    /** The decimals of six or more significant digits in a text. Loaded only when two values are close. */
    private static final class Spelled {
        private static final Pattern LONG = Pattern.compile("[1-9](?:\\.?\\d){5,40}");

        static int longDecimals(String text) {
            return (int) LONG.matcher(text).results().count();
        }

        static int fewestDigits(String a, String b) {
            return LONG.matcher(a + " " + b)
                    .results()
                    .mapToInt(number -> number.group().replace(".", "").length())
                    .min()
                    .orElse(0);
        }
    }
}
