package dev.qpump.protocol.internal.reduction;

import dev.qpump.internal.IntList;
import dev.qpump.network.FixedBarriers;
import dev.qpump.network.Network;
import dev.qpump.protocol.internal.piecewise.FunctionList;
import dev.qpump.protocol.internal.piecewise.SmoothForms;
import java.util.Arrays;
import java.util.BitSet;

/** The barrier groups that are rational constants, sorted once, and the list of the others. Immutable. */
final class SortedBarriers {
    final Network network;
    final FunctionList functions;
    final int[] moving;
    final SmoothForms[] movingFunctions;
    final int[] jumping;
    final int[] ascending;
    final FixedBarriers fixed;
    private final BitSet isMoving = new BitSet();

    /** The doubles of the constants in {@link #ascending}, raised where rounding would make them fall. */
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
        movingFunctions = new SmoothForms[moving.length];
        Arrays.setAll(movingFunctions, k -> functions.smooth(moving[k]));
        IntList discontinuous = new IntList();
        for (int group : moving) {
            isMoving.set(group);
            if (functions.smooth(group).mayJump()) {
                discontinuous.add(group);
            }
        }
        jumping = discontinuous.toArray();
        ascending = constants.toArray();
        fixedValues = ConstantOrder.sort(ascending, functions);
        fixed = FixedBarriers.of(network, ascending);
        for (int k = 1; k < fixedValues.length; k++) {
            fixedValues[k] = Math.max(fixedValues[k], fixedValues[k - 1]);
        }
    }

    boolean isFixed(int group) {
        return !isMoving.get(group);
    }

    /** Returns how many constants have a double below the value, given that at least so many do. */
    int fixedBelow(double value, int atLeast) {
        if (!(value < Double.POSITIVE_INFINITY)) {
            // The doubles of the largest constants may be infinite too.
            return fixedValues.length;
        }
        if (atLeast < fixedValues.length && fixedValues[atLeast] >= value) {
            return atLeast;
        }
        int low = atLeast;
        int high = fixedValues.length;
        while (low < high) {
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
