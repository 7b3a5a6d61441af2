package org.termwise.expr.parse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Guesses what a misspelt word was meant to be. */
public final class Spelling {
    private static final int LONGEST_WORD = 100;

    private Spelling() {}

    /** The first of the nearest candidates, if it is near enough to be a slip. Letter case costs nothing. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        if (word.length() > LONGEST_WORD) {
            return Optional.empty();
        }
        String folded = word.toLowerCase(Locale.ROOT);
        int bound = (word.length() < 2 ? 0 : word.length() < 6 ? 1 : 2) + 1;
        String best = null;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - word.length()) < bound) {
                int distance = distance(folded, candidate.toLowerCase(Locale.ROOT));
                if (distance < bound) {
                    bound = distance;
                    best = candidate;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The names that the word runs together, longest first: {@code beta, S, I} for {@code betaSI}; or none. */
    static List<String> parts(String word, Set<String> names) {
        if (word.length() > LONGEST_WORD) {
            return List.of();
        }
        // next[i] is where the name that starts at i ends, if the rest of the word splits too.
        int[] next = new int[word.length() + 1];
        next[word.length()] = word.length();
        for (int from = word.length() - 1; from >= 0; from--) {
            for (int to = word.length(); to > from && next[from] == 0; to--) {
                if (next[to] > 0 && names.contains(word.substring(from, to))) {
                    next[from] = to;
                }
            }
        }
        List<String> parts = new ArrayList<>();
        for (int from = 0; from < word.length() && next[from] > 0; from = next[from]) {
            parts.add(word.substring(from, next[from]));
        }
        return parts;
    }

    /** The number of letters changed, added, dropped or swapped with a neighbour. */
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
