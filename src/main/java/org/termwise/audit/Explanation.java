package org.termwise.audit;

import java.util.Locale;

/**
 * Something that a differing number agrees with.
 *
 * @param subject which one of its kind: the name of the set, solver or printed series, or the order; else empty
 * @param text a plain-text sentence with the numbers in it
 */
public record Explanation(Kind kind, String subject, String text) {
    public enum Kind {
        MISPRINT,
        PRINTED_SERIES,
        PRINTED_COLUMNS,
        OTHER_SOLVER,
        OTHER_ORDER,
        OTHER_SET;

        /** The name in results.json. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
