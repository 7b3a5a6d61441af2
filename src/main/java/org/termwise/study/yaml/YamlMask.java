package org.termwise.study.yaml;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The copy of a file that the YAML parser sees. It has the same length, so positions hold for both, and {@link
 * YamlScalars} puts back what was masked.
 */
final class YamlMask {
    private static final char FILLER = 'x';
    private static final Pattern ROWS =
            Pattern.compile("(?im)^( *+)rows: ++\\|[-+]?+ *+(?:#.*+)?+\\n(?:(?!\\1  ) *+\\n){0,20}+");

    /** A formula that YAML would start as a list and then refuse: {@code S: - beta*S} or {@code S: [a + b]*S}. */
    private static final Pattern NO_LIST = Pattern.compile(
            "(?m)^ *+[^\\s:#'\"\\[{][^:\\n\\[{]*+: ++(?=- ++[^\\s#]|\\[[^#,'\"\\n]{0,200}] *+[^\\s,\\]}#])");

    private YamlMask() {}

    static String of(String text) {
        char[] masked = text.toCharArray();
        int indentFrom = 0;
        for (int at = 0; at < masked.length; at++) {
            char c = masked[at];
            if (c == '\n') {
                indentFrom = at + 1;
            } else if (Character.isSurrogate(c)) {
                // The parser counts a surrogate pair as one position.
                masked[at] = FILLER;
            } else if (c == '\t' || Character.isSpaceChar(c)) {
                masked[at] = ' ';
                continue;
            }
            if (c != '\n' && indentFrom >= 0) {
                // A tab in the indentation has no agreed width, so the parser must see it and refuse it.
                for (int i = indentFrom; i < at && c != '#'; i++) {
                    masked[i] = text.charAt(i) == '\t' ? '\t' : ' ';
                }
                indentFrom = -1;
            }
        }
        NO_LIST.matcher(new String(masked)).results().forEach(key -> masked[key.end()] = FILLER);
        alignFirstRows(masked);
        return new String(masked);
    }

    /** YAML takes a block's margin from its first line, but a centred header or a narrow number starts further in. */
    private static void alignFirstRows(char[] masked) {
        Matcher rows = ROWS.matcher(new String(masked));
        while (rows.find()) {
            int margin = rows.group(1).length() + 1;
            if (rows.end() + margin < masked.length
                    && new String(masked, rows.end(), margin + 1).equals(" ".repeat(margin + 1))) {
                masked[rows.end() + margin] = FILLER;
            }
        }
    }
}
