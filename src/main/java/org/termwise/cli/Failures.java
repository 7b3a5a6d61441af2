package org.termwise.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.termwise.TermwiseException;

/** What the user is told when a command fails. */
final class Failures {
    private Failures() {}

    /** Only a fault in Termwise itself comes with a stack trace. */
    static String describe(Throwable failure) {
        if (failure instanceof TermwiseException || failure instanceof CommandException) {
            return String.valueOf(failure.getMessage());
        }
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return "termwise: this is a fault in Termwise, not in your files. Please report it, with the study and these"
                + " lines:\n"
                + trace.toString().stripTrailing();
    }
}
