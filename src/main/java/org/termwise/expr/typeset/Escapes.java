package org.termwise.expr.typeset;

import java.util.regex.Pattern;

/** Keeps text as text in each output language. */
public final class Escapes {
    private static final String CONTROLS = "[\\p{Cntrl}\\u0080-\\u009f\\ufffe\\uffff]";
    private static final Pattern NEEDS_MARKUP_ESCAPE = Pattern.compile("[&<>\"']|" + CONTROLS);

    private Escapes() {}

    /** For HTML, MathML and SVG, in content or a quoted attribute. XML forbids control characters, so they go. */
    public static String markup(String text) {
        return NEEDS_MARKUP_ESCAPE.matcher(text).replaceAll(found -> switch (found.group()) {
            case "&" -> "&amp;";
            case "<" -> "&lt;";
            case ">" -> "&gt;";
            case "\"" -> "&quot;";
            case "'" -> "&#39;";
            default -> " ";
        });
    }

    /** For TeX in text mode, where no character of the result starts a command of the text's choosing. */
    public static String tex(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> out.append(texCharacter(c)));
        return out.toString();
    }

    private static String texCharacter(int c) {
        return switch (c) {
            case '\\' -> "\\textbackslash{}";
            case '{', '}', '$', '&', '#', '%', '_' -> "\\" + (char) c;
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '<', '>', '|' -> "\\ensuremath{" + (char) c + "}";
            // After a row's end, a bare bracket or star would be read as its option.
            case '[', ']', '*' -> "{" + (char) c + "}";
            default ->
                Character.isISOControl(c) || Character.isSpaceChar(c)
                        ? " "
                        : TexSymbols.of(c)
                                .map(math -> "\\ensuremath{" + math + "}")
                                .orElse(Character.toString(c));
        };
    }
}
