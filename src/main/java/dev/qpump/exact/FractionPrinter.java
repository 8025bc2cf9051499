package dev.qpump.exact;

import java.util.ArrayList;
import java.util.List;

/** Writes the entries of vectors in lowest terms. One printer serves one output. */
public final class FractionPrinter {
    /** Returns the text of each non-zero entry, in the vector's order of entries. */
    public List<String> print(RationalVector vector) {
        List<String> texts = new ArrayList<>(vector.entryCount());
        for (int entry = 0; entry < vector.entryCount(); entry++) {
            texts.add(Fractions.format(vector.get(vector.indexAt(entry))));
        }
        return texts;
    }
}
