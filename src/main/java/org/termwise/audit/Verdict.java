package org.termwise.audit;

import java.util.Locale;

/** What a printed number is, beside ours. */
public enum Verdict {
    /** It is ours, rounded or cut off at its last printed digit. */
    MATCHES,
    /** It does not match, but lies within the item's tolerance of ours. */
    CLOSE,
    DIFFERS,
    /** We have no value, or the error of ours could change the verdict. */
    UNDECIDED;

    /** The name in results.json. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean agrees() {
        return this == MATCHES || this == CLOSE;
    }
}
