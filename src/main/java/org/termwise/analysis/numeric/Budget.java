package org.termwise.analysis.numeric;

/** A counted allowance of arithmetic, so that a large model costs a bounded amount on any machine. */
public final class Budget {
    private long left;

    /** The allowance is in operations on doubles, roughly. */
    public Budget(long allowance) {
        left = allowance;
    }

    /** The allowance is used up. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    public void spend(long operations) {
        left -= operations;
        if (left < 0) {
            throw new Exhausted();
        }
    }

    /** Pays for eliminating a square matrix of this size so many times. */
    public void spendOnMatrix(long size, int times) {
        spend(times * (size * size * size / 3 + size * size));
    }
}
