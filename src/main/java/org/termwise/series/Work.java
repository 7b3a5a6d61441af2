package org.termwise.series;

import java.util.Locale;

/** Counts what one run of a series method does, in terms, so that a limit falls at the same place on any machine. */
public final class Work {
    public static final long MOST_OPERATIONS = 400_000_000;
    public static final int MOST_TERMS_IN_A_SERIES = 20_000;
    public static final int MOST_TERMS_HELD = 3_000_000;

    /** What a series takes in memory, and in time to set up, beyond its terms. */
    private static final int OVERHEAD = 4;

    private long operations;
    private long held;

    public void spend(long termOperations) {
        operations += termOperations + OVERHEAD;
        if (operations > MOST_OPERATIONS) {
            throw limit(MOST_OPERATIONS, "operations on terms");
        }
    }

    /** Counts a series that stays in memory. */
    public PowerSeries hold(PowerSeries series) {
        held += series.size() + OVERHEAD;
        if (held > MOST_TERMS_HELD) {
            throw limit(MOST_TERMS_HELD, "terms in all");
        }
        return series;
    }

    /** Forgets what was held, once a stage's working is no longer needed. */
    public void release() {
        held = 0;
    }

    static void checkLength(int terms) {
        if (terms > MOST_TERMS_IN_A_SERIES) {
            throw limit(MOST_TERMS_IN_A_SERIES, "terms in one series");
        }
    }

    private static NoSeries limit(long most, String what) {
        return new NoSeries(
                NoSeries.Kind.LIMIT, String.format(Locale.ROOT, "passes the work limit of %,d %s", most, what));
    }
}
