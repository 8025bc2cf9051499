package dev.qpump.protocol;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A growing list of functions, some of them missing. The plain decimals that fill a large landscape are kept in arrays,
 * in a quarter of the room and out of the garbage collector's way, and become objects only while they are used.
 */
final class FunctionColumn extends AbstractList<@Nullable TimeFunction> implements RandomAccess {
    /** The scale of an entry whose digits are a position in {@link #others}. */
    private static final byte OTHER = -1;

    /** 2^32 over the golden ratio, which spreads the hashes of neighbouring decimals. */
    private static final int SPREAD = 0x9E3779B9;

    private final List<@Nullable TimeFunction> others = new ArrayList<>();
    private long[] digits = new long[8];
    private byte[] scales = new byte[8];
    private int size;

    @Override
    public boolean add(@Nullable TimeFunction function) {
        if (size == digits.length) {
            digits = Arrays.copyOf(digits, size + size / 2);
            scales = Arrays.copyOf(scales, digits.length);
        }
        if (function != null && function.isPlainDecimal()) {
            digits[size] = function.digits();
            scales[size] = (byte) function.scale();
        } else {
            digits[size] = others.size();
            scales[size] = OTHER;
            others.add(function);
        }
        size++;
        return true;
    }

    @Override
    public @Nullable TimeFunction get(int index) {
        Objects.checkIndex(index, size);
        return scales[index] == OTHER
                ? others.get((int) digits[index])
                : TimeFunction.shortestDecimal(digits[index], scales[index]);
    }

    @Override
    public int size() {
        return size;
    }

    /** Returns the entries that are not plain decimals, in order. */
    List<@Nullable TimeFunction> others() {
        return others;
    }

    /** Returns for each entry the position of the first equal one. A missing function equals no other. */
    int[] firstEqual() {
        int slotBits = Integer.SIZE - Integer.numberOfLeadingZeros(size + size / 2 + 1);
        int[] slots = new int[1 << slotBits];
        Arrays.fill(slots, -1);
        int[] first = new int[size];
        for (int index = 0; index < size; index++) {
            first[index] = index;
            if (scales[index] != OTHER || get(index) != null) {
                int slot = (hashAt(index) * SPREAD) >>> (Integer.SIZE - slotBits);
                while (slots[slot] >= 0 && !areEqual(index, slots[slot])) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = slots[slot] < 0 ? index : slots[slot];
                first[index] = slots[slot];
            }
        }
        return first;
    }

    private int hashAt(int index) {
        return scales[index] == OTHER
                ? Objects.hashCode(get(index))
                : TimeFunction.hashOfDecimal(digits[index], scales[index]);
    }

    private boolean areEqual(int a, int b) {
        if (scales[a] == OTHER || scales[b] == OTHER) {
            return Objects.equals(get(a), get(b));
        }
        return digits[a] == digits[b] && scales[a] == scales[b];
    }
}
