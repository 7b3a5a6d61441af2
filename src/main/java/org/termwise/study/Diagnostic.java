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

    private static final int WIDEST_LINE = 160;
    private static final int LONGEST_SENTENCE = 600;
    private static final String CUT = "...";

    /** {@code file:line:column: problem}, the line with a caret, and the advice. */
    public String render() {
        String where = line == 0 ? file : file + ":" + line + ":" + column;
        return where + ": " + shortened(problem) + "\n  " + (line == 0 ? "" : excerpt() + "\n  ") + shortened(advice);
    }

    /** The line, or the part of a long line around the mistake, and the caret below it. */
    private String excerpt() {
        int[] characters = sourceLine.codePoints().toArray();
        int from = Math.max(0, Math.min(column - 1 - WIDEST_LINE / 2, characters.length - WIDEST_LINE));
        int to = Math.min(characters.length, from + WIDEST_LINE);
        String before = from > 0 ? CUT : "";
        return before + printable(new String(characters, from, to - from)) + (to < characters.length ? CUT : "")
                + "\n  " + " ".repeat(before.length() + column - 1 - from) + "^";
    }

    /** A sentence may quote any amount of the user's text. */
    private static String shortened(String sentence) {
        int half = LONGEST_SENTENCE / 2;
        return printable(
                sentence.length() <= LONGEST_SENTENCE
                        ? sentence
                        : sentence.substring(0, half) + CUT + sentence.substring(sentence.length() - half));
    }

    /** One cell of the terminal for each character, and none that the terminal would obey. */
    private static String printable(String text) {
        return text.replaceAll("[\\t\\n\\p{Cf}]", " ").replaceAll("\\p{Cc}", "?");
    }
}
