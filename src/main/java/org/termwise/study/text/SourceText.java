package org.termwise.study.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.termwise.study.Diagnostic;

/** The text of a file, with {@code \n} at its line ends. */
public final class SourceText {
    private static final Pattern LINE_END = Pattern.compile("\\r{0,2}\\n|[\\r\\x0B\\f\\x85\\u2028\\u2029]");

    private final String file;
    private final String text;
    private final int[] lineStarts;

    /** One copy of each line, however many mistakes it holds. */
    private final Map<Integer, String> lines = new HashMap<>();

    public SourceText(String file, String typed) {
        this.file = file;
        text = LINE_END.matcher(typed.replace("\uFEFF", "")).replaceAll("\n");
        int[] starts = new int[text.length() + 1];
        int count = 1;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            starts[count++] = end + 1;
        }
        lineStarts = Arrays.copyOf(starts, count);
    }

    public String text() {
        return text;
    }

    public Place at(int offset) {
        return new Place(this, Math.max(0, Math.min(offset, text.length())));
    }

    /** Counted from 1. */
    int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int lineStart(int offset) {
        return lineStarts[line(offset) - 1];
    }

    public int lineEnd(int offset) {
        int line = line(offset);
        return line < lineStarts.length ? lineStarts[line] - 1 : text.length();
    }

    public String lineAt(int offset) {
        return lines.computeIfAbsent(lineStart(offset), start -> text.substring(start, lineEnd(offset)));
    }

    Diagnostic diagnostic(int offset, String problem, String advice) {
        int column = text.codePointCount(lineStart(offset), offset) + 1;
        return new Diagnostic(file, line(offset), column, lineAt(offset), problem, advice);
    }
}
