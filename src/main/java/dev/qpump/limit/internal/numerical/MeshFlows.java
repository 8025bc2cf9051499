package dev.qpump.limit.internal.numerical;

import dev.qpump.exact.RationalVector;
import dev.qpump.network.Network;
import dev.qpump.pump.internal.stages.GroupGap;
import dev.qpump.pump.internal.stages.Stage;
import dev.qpump.thermal.internal.numbers.Numbers;
import dev.qpump.thermal.internal.physics.StarMesh;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The flow on each link in play, from Kirchhoff's laws at each point. */
final class MeshFlows<T> implements StageIntegrand<T> {
    private final Numbers<T> in;
    private final Stage stage;
    private final Network network;
    private final StarMesh mesh;

    /** Each link's weight, scaled down so far for each lower level that the levels act one after another. */
    private final List<T> conductances = new ArrayList<>();

    private final List<List<T>> demands;

    /** Takes a cutoff such that no factor is below exp(-cutoff), and one that small is as good as zero. */
    MeshFlows(Numbers<T> in, Stage stage, double cutoff) {
        this.in = in;
        this.stage = stage;
        network = stage.inPlay().network();
        mesh = new StarMesh(network);
        List<Integer> levels = IntStream.range(0, length())
                .map(stage::level)
                .distinct()
                .sorted()
                .boxed()
                .toList();
        double levelHeight = cutoff * (stage.barrierGaps().size() + 1);
        for (int link = 0; link < length(); link++) {
            double height = levelHeight * Collections.binarySearch(levels, stage.level(link));
            conductances.add(
                    in.multiply(in.number(network.linkWeight(link)), in.exp(in.number(BigFraction.from(-height)))));
        }
        demands = IntStream.range(0, stage.weights().size())
                .mapToObj(terrace -> IntStream.range(0, network.nodeCount())
                        .mapToObj(node -> in.number(stage.demand(terrace).get(node)))
                        .toList())
                .toList();
    }

    @Override
    public int length() {
        return network.linkCount();
    }

    @Override
    public double operations() {
        return mesh.operations();
    }

    @Override
    public List<T> at(Map<GroupGap, T> factors, List<T> rates) {
        List<T> now = new ArrayList<>(conductances);
        for (int link = 0; link < now.size(); link++) {
            for (GroupGap gap : stage.gapsBelow(link)) {
                now.set(link, in.multiply(now.get(link), Objects.requireNonNull(factors.get(gap))));
            }
        }
        List<T> inflows = in.zeros(network.nodeCount());
        for (int terrace = 1; terrace < rates.size(); terrace++) {
            in.addMultiple(inflows, rates.get(terrace), demands.get(terrace));
        }
        return mesh.flow(in, now, inflows);
    }

    @Override
    public RationalVector excess(RationalVector integrals) {
        return integrals.subtract(stage.sideFlow());
    }
}
