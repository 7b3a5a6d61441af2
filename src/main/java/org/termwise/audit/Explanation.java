package org.termwise.audit;

import java.util.Locale;

/**
 * Something that a differing number agrees with.
 *
 * @param subject which one of its kind: the name of the set, solver or printed series, or the order; else empty
 * @param text a plain-text sentence with the numbers in it
 */
public record Explanation(Kind kind, String subject, String text) {
    Cause cause() {
        return new Cause(kind, subject);
    }

    public enum Kind {
        MISPRINT,
        PRINTED_SERIES,
        PRINTED_COLUMNS,
        OTHER_SOLVER,
        OTHER_ORDER,
        OTHER_SET;

        /** What so many numbers with this kind of explanation do. */
        String predicate(int count) {
            return switch (this) {
                case MISPRINT -> count == 1 ? "looks like a misprint" : "look like misprints";
                case PRINTED_SERIES -> Words.verb(count, "follow") + " from the paper’s own printed series";
                case PRINTED_COLUMNS -> Words.verb(count, "follow") + " from the paper’s own rounded columns";
                case OTHER_SOLVER -> Words.verb(count, "agree") + " with another solver";
                case OTHER_ORDER -> Words.verb(count, "agree") + " with the same method at another order";
                case OTHER_SET -> Words.verb(count, "agree") + " under other parameter values";
            };
        }

        /** The name in results.json. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
