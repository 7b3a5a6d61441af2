package org.termwise.expr.typeset;

/** Keeps text as text in each output language. */
public final class Escapes {
    private Escapes() {}

    /** For HTML, MathML and SVG, in content or a quoted attribute. XML forbids control characters, so they go. */
    public static String markup(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                default -> out.append(Character.isISOControl(c) || c >= 0xfffe ? ' ' : c);
            }
        }
        return out.toString();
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
