package org.termwise.expr.parse;

/** One word of the expression language. Its text is ASCII where it can be; its offsets are in the text as typed. */
record Token(Kind kind, String text, int start, int end) {
    enum Kind {
        NUMBER,
        NAME,
        /** A power in raised digits: {@code ⁻³}. */
        SUPERSCRIPT,
        SIGN,
        END
    }

    boolean is(String sign) {
        return kind == Kind.SIGN && text.equals(sign);
    }

    boolean isName(String name) {
        return kind == Kind.NAME && text.equals(name);
    }

    boolean isWholeNumber() {
        return kind == Kind.NUMBER && text.chars().allMatch(Glyphs::isDigit);
    }

    boolean raises() {
        return kind == Kind.SUPERSCRIPT || is("^");
    }

    boolean opens() {
        return is("(") || is("[") || is("{");
    }

    boolean closes() {
        return is(")") || is("]") || is("}");
    }

    /** The bracket that closes this one. */
    String closer() {
        return is("(") ? ")" : is("[") ? "]" : "}";
    }

    ExprException mistake(String problem, String advice) {
        return new ExprException(start, problem, advice);
    }
}
