package org.termwise.audit;

import java.util.List;

/**
 * How many printed numbers got each verdict.
 *
 * @param explained how many of those that differ have a found cause
 */
public record Counts(int matches, int close, int differs, int undecided, int explained) {
    public static Counts of(List<Cell> cells) {
        int[] counts = new int[Verdict.values().length];
        int explained = 0;
        for (Cell cell : cells) {
            counts[cell.verdict().ordinal()]++;
            explained += cell.explanations().isEmpty() ? 0 : 1;
        }
        return new Counts(counts[0], counts[1], counts[2], counts[3], explained);
    }

    public int total() {
        return matches + close + differs + undecided;
    }

    /** Those that match or are close. */
    public int agree() {
        return matches + close;
    }
}
