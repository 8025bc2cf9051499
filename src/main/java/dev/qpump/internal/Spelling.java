package dev.qpump.internal;

import java.util.Locale;

/** Suggests the known name nearest to a mistyped one. */
public final class Spelling {
    private static final int LONGEST_NAME = 64;

    private Spelling() {}

    /** Returns {@code "; did you mean 'x'?"}, or an empty string if no known name is near. */
    public static String hint(String typed, Iterable<String> known) {
        if (typed.length() > LONGEST_NAME) {
            return "";
        }
        String folded = typed.toLowerCase(Locale.ROOT);
        String hint = "";
        int best = Math.min(typed.length(), 2 + typed.length() / 4);
        for (String name : known) {
            if (Math.abs(name.length() - typed.length()) < best) {
                int distance = distance(folded, name.toLowerCase(Locale.ROOT));
                if (distance < best) {
                    best = distance;
                    hint = "; did you mean '" + name + "'?";
                }
            }
        }
        return hint;
    }

    /** Edit distance, with a swap of neighbours as one edit. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
