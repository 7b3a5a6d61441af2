package org.termwise.audit;

import java.util.List;

/**
 * How many printed numbers got each verdict.
 *
 * @param explained how many of those that differ have a found cause
 */
public record Counts(int matches, int close, int differs, int undecided, int explained) {
    static Counts of(List<Cell> cells) {
        int explained = (int) cells.stream().filter(Cell::isExplained).count();
        return new Counts(
                count(cells, Verdict.MATCHES),
                count(cells, Verdict.CLOSE),
                count(cells, Verdict.DIFFERS),
                count(cells, Verdict.UNDECIDED),
                explained);
    }

    private static int count(List<Cell> cells, Verdict verdict) {
        return (int) cells.stream().filter(cell -> cell.verdict() == verdict).count();
    }

    public int total() {
        return matches + close + differs + undecided;
    }

    /** Those that match or are close. */
    public int agree() {
        return matches + close;
    }
}
