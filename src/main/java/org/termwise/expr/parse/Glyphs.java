package org.termwise.expr.parse;

/** What the characters of pasted mathematics stand for. */
public final class Glyphs {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";

    /** Invisible, but some PDFs use it for a minus sign. */
    private static final char SOFT_HYPHEN = 0xAD;

    private Glyphs() {}

    /** Any white space, the no-break and invisible kinds included. */
    public static boolean isSpace(int c) {
        return Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || (c != SOFT_HYPHEN && Character.getType(c) == Character.FORMAT);
    }

    /** The text without {@linkplain #isSpace space} at either end. */
    public static String strip(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** The ASCII sign that an operator or a prime stands for; any other character as it is. */
    static char plain(char c) {
        return switch (c) {
            case '−', '–', '—', '‐', '‑', '‒', '－' -> '-';
            case '×', '·', '⋅', '∙', '•', '∗', '✕' -> '*';
            case '÷', '⁄', '∕' -> '/';
            case '′', '’', '‘', '´', 'ʹ', 'ʼ' -> '\'';
            case 'ˆ' -> '^';
            case '＋' -> '+';
            case '（' -> '(';
            case '）' -> ')';
            default -> c;
        };
    }

    /** The text with each character made {@linkplain #plain(char) plain}. */
    public static String plain(String text) {
        char[] plain = text.toCharArray();
        for (int i = 0; i < plain.length; i++) {
            plain[i] = plain(plain[i]);
        }
        return new String(plain);
    }

    /** The digit or sign that a superscript shows, or 0. */
    public static char fromSuperscript(char c) {
        int index = SUPERSCRIPTS.indexOf(c);
        return index < 0 ? 0 : "0123456789+-".charAt(index);
    }

    /** The digit or letter that a subscript shows, or 0. */
    static char fromSubscript(char c) {
        int index = SUBSCRIPTS.indexOf(c);
        return index < 0 ? 0 : "0123456789aehijklmnoprstuvx".charAt(index);
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
