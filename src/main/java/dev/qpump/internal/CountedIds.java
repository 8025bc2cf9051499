package dev.qpump.internal;

/** Ids that count up after one prefix, such as 1, 2, 3 or n0, n1, n2. They take no room, and are found by reading. */
final class CountedIds {
    /** A number of so many digits fits an int, and so does the next. */
    private static final int MAX_DIGITS = 9;

    private String prefix = "";
    private int start;
    private int size;

    /** Adds an id if it is the next in the count; any id that ends in a plain number may begin it. */
    boolean extend(String id) {
        if (size == 0) {
            int end = id.length();
            while (end > 0 && isDigit(id.charAt(end - 1))) {
                end--;
            }
            prefix = id.substring(0, end);
            start = Math.max(0, numberIn(id));
        }
        boolean isNext = numberIn(id) == start + size;
        size += isNext ? 1 : 0;
        return isNext;
    }

    /** Returns the id's position, or -1. */
    int positionOf(String id) {
        int position = size == 0 ? -1 : numberIn(id) - start;
        return position >= 0 && position < size ? position : -1;
    }

    String get(int position) {
        return prefix + (start + position);
    }

    int size() {
        return size;
    }

    /** Returns the number after the prefix, or -1 unless it is written as {@link #get} would write it. */
    private int numberIn(String id) {
        int from = prefix.length();
        int digits = id.length() - from;
        if (digits < 1 || digits > MAX_DIGITS || (digits > 1 && id.charAt(from) == '0') || !id.startsWith(prefix)) {
            return -1;
        }
        int number = 0;
        for (int at = from; at < id.length(); at++) {
            char c = id.charAt(at);
            if (!isDigit(c)) {
                return -1;
            }
            number = 10 * number + (c - '0');
        }
        return number;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
