package org.termwise.cli;

import java.io.IOException;

/** A command cannot go on, for a reason that the user can mend. The message says how. */
final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1;

    CommandException(String message, IOException cause) {
        super(message, cause);
    }
}
