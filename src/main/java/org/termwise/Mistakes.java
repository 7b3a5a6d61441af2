package org.termwise;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.termwise.site.output.OutputException;
import org.termwise.study.Diagnostic;
import org.termwise.study.StudyException;

/** Gathers the mistakes of a run, so that the user sees them all at once. */
final class Mistakes {
    private final Set<Diagnostic> found = new LinkedHashSet<>();

    /** A mistake in a file as a whole. */
    static Diagnostic at(Path file, String problem, String advice) {
        return new Diagnostic(file.toString(), 0, 0, "", problem, advice);
    }

    void add(Path file, String problem, String advice) {
        found.add(at(file, problem, advice));
    }

    void add(StudyException failure) {
        found.addAll(failure.diagnostics());
    }

    void unreadable(Path file, IOException failure) {
        add(file, "cannot be read: " + OutputException.reason(failure), "Check the name and the permissions.");
    }

    void throwIfAny() {
        if (!found.isEmpty()) {
            throw new TermwiseException(List.copyOf(found));
        }
    }
}
