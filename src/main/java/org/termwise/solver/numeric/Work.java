package org.termwise.solver.numeric;

/** Counts effort in tape instructions or their equal, so that a limit falls at the same step on every machine. */
final class Work {
    private static final long LIMIT = 600_000_000;

    private long spent;

    void add(long operations) {
        spent += operations;
    }

    boolean isExhausted() {
        return spent > LIMIT;
    }
}
