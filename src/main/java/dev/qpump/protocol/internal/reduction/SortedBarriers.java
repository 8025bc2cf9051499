package dev.qpump.protocol.internal.reduction;

import dev.qpump.internal.IntList;
import dev.qpump.network.FixedBarriers;
import dev.qpump.network.Network;
import dev.qpump.protocol.internal.piecewise.FunctionList;
import java.util.BitSet;

/** The barrier groups that are rational constants, sorted once, and the list of the others. Immutable. */
final class SortedBarriers {
    final Network network;
    final FunctionList functions;
    final int[] moving;
    final int[] jumping;
    final int[] ascending;
    final FixedBarriers fixed;
    private final BitSet isMoving = new BitSet();
    private final double[] fixedValues;

    SortedBarriers(Network network, FunctionList functions) {
        this.network = network;
        this.functions = functions;
        IntList constants = new IntList(functions.size());
        IntList others = new IntList();
        for (int group = 0; group < functions.size(); group++) {
            (functions.isRational(group) ? constants : others).add(group);
        }
        moving = others.toArray();
        IntList discontinuous = new IntList();
        for (int group : moving) {
            isMoving.set(group);
            if (functions.smooth(group).mayJump()) {
                discontinuous.add(group);
            }
        }
        jumping = discontinuous.toArray();
        ascending = ConstantOrder.sorted(constants.toArray(), functions);
        fixed = FixedBarriers.of(network, ascending);
        fixedValues = new double[moving.length == 0 ? 0 : ascending.length];
        for (int k = 0; k < fixedValues.length; k++) {
            double value = functions.approximate(ascending[k]);
            fixedValues[k] = k == 0 ? value : Math.max(value, fixedValues[k - 1]);
        }
    }

    boolean isFixed(int group) {
        return !isMoving.get(group);
    }

    /** Returns how many constants have a double below the value. */
    int fixedBelow(double value) {
        int low = 0;
        int high = fixedValues.length;
        while (low < high && value < Double.POSITIVE_INFINITY) {
            int middle = (low + high) >>> 1;
            if (fixedValues[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
