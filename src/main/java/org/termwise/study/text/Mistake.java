package org.termwise.study.text;

import java.util.List;
import java.util.Optional;
import org.termwise.study.Diagnostic;

/** Ends the reading of one value. {@link Mistakes} records it, and reading goes on with the next. */
public final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Diagnostic> diagnostics;

    Mistake(Diagnostic... diagnostics) {
        super(null, null, false, false);
        this.diagnostics = List.of(diagnostics);
    }

    /** For a value that cannot be read because of a mistake that is already recorded. */
    public static Mistake alreadyReported() {
        return new Mistake();
    }

    /** The value of an earlier {@linkplain Mistakes#attempt attempt}. */
    public static <T> T need(Optional<T> attempted) {
        return attempted.orElseThrow(Mistake::alreadyReported);
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
