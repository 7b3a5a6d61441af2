package org.termwise;

import java.util.List;
import org.termwise.study.Diagnostic;
import org.termwise.study.StudyException;

/** A run could not finish. The message is for the user: it gives every mistake found, its place and what to do. */
public final class TermwiseException extends RuntimeException {
    private static final long serialVersionUID = 1;

    TermwiseException(RuntimeException cause) {
        super(cause.getMessage(), cause);
    }

    TermwiseException(List<Diagnostic> mistakes) {
        this(new StudyException(mistakes));
    }
}
