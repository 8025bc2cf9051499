package dev.qpump.io.internal.warnings;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Notices node ids that differ only in case or spacing, in the encoding of an accent, or as 1 and 1.0 do. */
public final class SimilarIds {
    /** The ids that are their own folded form, one a line. They differ from each other, and are most ids. */
    private final StringBuilder plain = new StringBuilder();

    private final Map<String, String> othersByFolded = new HashMap<>();
    private Optional<String> warning = Optional.empty();

    /** Takes an id that is new. */
    public void add(String id) {
        String folded = folded(id);
        if (folded.equals(id)) {
            plain.append(id).append('\n');
        } else {
            String earlier = othersByFolded.putIfAbsent(folded, id);
            if (earlier != null && warning.isEmpty()) {
                warning = warning(earlier, id);
            }
        }
    }

    /** Returns a warning about the first such pair. */
    public Optional<String> warning() {
        if (warning.isPresent() || othersByFolded.isEmpty()) {
            return warning;
        }
        return plain.toString()
                .lines()
                .filter(othersByFolded::containsKey)
                .findFirst()
                .flatMap(id -> warning(othersByFolded.getOrDefault(id, id), id));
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
