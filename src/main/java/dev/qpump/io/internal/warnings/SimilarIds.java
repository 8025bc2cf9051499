package dev.qpump.io.internal.warnings;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Notices node ids that differ only in case or spacing, in the encoding of an accent, or as 1 and 1.0 do. */
public final class SimilarIds {
    /** The ids that are their own folded form, and so differ from each other. In large tables that is all of them. */
    private final List<String> plain = new ArrayList<>();

    private final Map<String, String> othersByFolded = new HashMap<>();
    private Optional<String> warning = Optional.empty();

    /** Takes an id that is new. */
    public void add(String id) {
        String folded = folded(id);
        if (folded.equals(id)) {
            plain.add(id);
        } else {
            String earlier = othersByFolded.putIfAbsent(folded, id);
            if (earlier != null && warning.isEmpty()) {
                warning = warning(earlier, id);
            }
        }
    }

    /** Returns a warning about the first such pair. */
    public Optional<String> warning() {
        for (int k = 0; k < plain.size() && warning.isEmpty() && !othersByFolded.isEmpty(); k++) {
            String other = othersByFolded.get(plain.get(k));
            if (other != null) {
                warning = warning(other, plain.get(k));
            }
        }
        return warning;
    }

    private static Optional<String> warning(String first, String second) {
        String difference = first.equalsIgnoreCase(second) ? "case" : "case, spacing or the like";
        return Optional.of("the ids '" + first + "' and '" + second + "' differ only in " + difference
                + ", and are two nodes; if they are one, write them alike");
    }

    private static String folded(String id) {
        String lower = id.toLowerCase(Locale.ROOT);
        for (int at = 0; at < lower.length(); at++) {
            if (lower.charAt(at) <= ' ' || lower.charAt(at) > '~' || lower.charAt(at) == '.') {
                return Normalizer.normalize(lower, Normalizer.Form.NFC)
                        .replaceAll("[\\s\\p{Z}\\p{Cf}]", "")
                        .replaceFirst("^(\\d+)\\.0+$", "$1");
            }
        }
        return lower;
    }
}
