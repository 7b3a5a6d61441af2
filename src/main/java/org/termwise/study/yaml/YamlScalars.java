package org.termwise.study.yaml;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.termwise.study.text.SourceText;

/** Finds where each character of a scalar stands in the file, whatever its quoting and folding. */
final class YamlScalars {
    /** LaTeX commands that YAML takes for an escape and then some letters. */
    private static final Pattern LATEX = Pattern.compile("\\\\(?:[abefrvLNP][a-z]+|nu(?![a-z])|t(?:au|heta|imes|ext))");

    private final SourceText source;
    private final String masked;

    YamlScalars(SourceText source, String masked) {
        this.source = source;
        this.masked = masked;
    }

    /** The scalar that the parser read as {@code value}, and whose quote, block sign or text is at {@code start}. */
    Node.Scalar scalar(String value, int start) {
        if (value.isEmpty()) {
            return Node.Scalar.of(source, start, start);
        }
        char style = "\"'|>".indexOf(charAt(start)) >= 0 ? charAt(start) : Node.Scalar.PLAIN;
        int at = style == '|' || style == '>' ? source.lineEnd(start) : style == Node.Scalar.PLAIN ? start : start + 1;
        char[] text = value.toCharArray();
        int[] offsets = new int[text.length];
        for (int i = 0; i < text.length; i++) {
            at = next(at, text[i], style);
            offsets[i] = Math.min(at, masked.length());
            if (style == '"' && charAt(at) == '\\') {
                refuseEscape(at, text[i]);
                at += Character.isHighSurrogate(text[i]) && charAt(at + 1) == 'U' ? 0 : escapeLength(charAt(at + 1));
            } else if (charAt(at) == text[i]) {
                text[i] = source.text().charAt(at);
                at += style == '\'' && text[i] == '\'' ? 2 : 1;
            }
        }
        return new Node.Scalar(source.at(start), new String(text), offsets, style).part(0, text.length);
    }

    /** Passes over the indentation and the line ends that the value does not hold. */
    private int next(int from, char wanted, char style) {
        int at = from;
        while ((!isBlank(wanted) && isBlank(charAt(at))) || (style == '"' && masked.startsWith("\\\n", at))) {
            boolean continued = charAt(at) == '\\';
            at += continued ? 2 : 1;
            while (continued && charAt(at) == ' ') {
                at++;
            }
        }
        return at;
    }

    private void refuseEscape(int at, char decoded) {
        Matcher latex = LATEX.matcher(masked).region(at, masked.length());
        if (latex.lookingAt() || (Character.isISOControl(decoded) && !Character.isWhitespace(decoded))) {
            throw source.at(at).mistake(YamlAdvice.BACKSLASH, YamlAdvice.SINGLE_QUOTES);
        }
    }

    private static int escapeLength(char letter) {
        return switch (letter) {
            case 'x' -> 4;
            case 'u' -> 6;
            case 'U' -> 10;
            default -> 2;
        };
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\n';
    }

    private char charAt(int at) {
        return at < masked.length() ? masked.charAt(at) : 0;
    }
}
