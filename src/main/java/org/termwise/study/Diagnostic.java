package org.termwise.study;

/**
 * A mistake in a user's file.
 *
 * @param line from 1; 0 if the mistake is the file as a whole
 * @param column from 1
 * @param sourceLine the text of that line
 * @param advice what to do about it
 */
public record Diagnostic(String file, int line, int column, String sourceLine, String problem, String advice) {

    /** {@code file:line:column: problem}, the line with a caret, and the advice. */
    public String render() {
        if (line == 0) {
            return file + ": " + problem + "\n  " + advice;
        }
        return file + ":" + line + ":" + column + ": " + problem + "\n  " + sourceLine + "\n  " + " ".repeat(column - 1)
                + "^\n  " + advice;
    }
}
