package org.termwise.expr.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.termwise.expr.Builtin;

/** Cuts an expression into tokens, and spells what was pasted from a PDF or from LaTeX in plain ASCII. */
final class Lexer {
    static final String FRACTION = "\\frac";

    /** An exponent has no decimals, so {@code 0.5E-0.2I} holds the name E. */
    private static final Pattern NUMBER =
            Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+−–]?\\d++(?!\\.\\d))?");

    private static final Pattern LATEX_LAYOUT = Pattern.compile("\\$|\\\\(?:[,;:! ]|(?:left|right|quad)(?![a-zA-Z]))");

    /** The punctuation of the sentence that a displayed equation stood in. */
    private static final Pattern LAST_PUNCTUATION = Pattern.compile("(?:[,;.]|\\\\\\\\)[\\s\\h$\\\\]*+");

    private static final Pattern LATEX_SIGN = Pattern.compile("\\\\(?:(cdot|times)|[dt]?frac)(?![a-zA-Z])");

    private final String text;
    private final Set<String> declared;
    private final List<Token> tokens = new ArrayList<>();
    private int at;

    private Lexer(String text, Set<String> declared) {
        this.text = text;
        this.declared = declared;
    }

    /** The tokens, of which the last is the end. */
    static List<Token> tokens(String text, Set<String> declared) {
        Lexer lexer = new Lexer(text, declared);
        while (lexer.at < text.length()) {
            lexer.next();
        }
        int end = lexer.tokens.isEmpty()
                ? 0
                : lexer.tokens.get(lexer.tokens.size() - 1).end();
        lexer.tokens.add(new Token(Token.Kind.END, "", end, end));
        return lexer.tokens;
    }

    private void next() {
        char c = Glyphs.plain(text.charAt(at));
        if (Glyphs.isSpace(c)) {
            at++;
        } else if (LAST_PUNCTUATION.matcher(text).region(at, text.length()).matches()) {
            at = text.length();
        } else if (Glyphs.fromSuperscript(c) != 0) {
            superscript();
        } else if (text.startsWith("**", at)) {
            add(Token.Kind.SIGN, "^", at + 2);
        } else if ("+-*/^()[]{},!".indexOf(c) >= 0) {
            add(Token.Kind.SIGN, String.valueOf(c), at + 1);
        } else if (c == '√') {
            add(Token.Kind.NAME, Builtin.SQRT.spelling(), at + 1);
        } else if (!number() && !latex()) {
            word(c);
        }
    }

    private boolean number() {
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (!number.lookingAt()) {
            return false;
        }
        add(Token.Kind.NUMBER, number.group().replace('−', '-').replace('–', '-'), number.end());
        return true;
    }

    private boolean latex() {
        Matcher layout = LATEX_LAYOUT.matcher(text).region(at, text.length());
        Matcher sign = LATEX_SIGN.matcher(text).region(at, text.length());
        if (layout.lookingAt()) {
            at = layout.end();
        } else if (sign.lookingAt()) {
            add(Token.Kind.SIGN, sign.group(1) != null ? "*" : FRACTION, sign.end());
        } else {
            return false;
        }
        return true;
    }

    private void superscript() {
        StringBuilder power = new StringBuilder();
        int end = at;
        while (end < text.length() && Glyphs.fromSuperscript(text.charAt(end)) != 0) {
            power.append(Glyphs.fromSuperscript(text.charAt(end++)));
        }
        if (!power.toString().matches("[-+]?\\d{1,9}")) {
            throw new ExprException(
                    at, "this superscript is not a whole number", "Write the power with ^, as in x^(-2).");
        }
        add(Token.Kind.SUPERSCRIPT, power.toString(), end);
    }

    private void word(char first) {
        if (!Word.startsAt(text, at)) {
            throw new ExprException(at, shown(text.codePointAt(at)) + " cannot stand in an expression", advice(first));
        }
        Word word = Word.at(text, at);
        if (word.pieces().size() == 1 || isOneName(word.name())) {
            add(Token.Kind.NAME, word.name(), word.end());
            return;
        }
        for (int i = 0; i < word.pieces().size(); i++) {
            int end = i + 1 < word.pieces().size() ? word.pieces().get(i + 1).offset() : word.end();
            add(Token.Kind.NAME, word.pieces().get(i).name(), end);
        }
    }

    /** Pasting flattens a subscript, so {@code βh} is no product where {@code beta_h} is declared. */
    private boolean isOneName(String whole) {
        return declared.contains(whole)
                || declared.stream().anyMatch(name -> name.replace("_", "").equals(whole));
    }

    private void add(Token.Kind kind, String spelling, int end) {
        tokens.add(new Token(kind, spelling, at, end));
        at = end;
    }

    private static String shown(int c) {
        if (c == '\'') {
            return "a prime";
        }
        return c < 0x7f && c > ' '
                ? "'" + (char) c + "'"
                : String.format(Locale.ROOT, "'%s' (U+%04X)", Character.toString(c), c);
    }

    private static String advice(char c) {
        return switch (c) {
            case '\'' ->
                "A derivative cannot stand on a right-hand side: put its own right-hand side in its place. "
                        + "If the prime is part of a name, use a subscript instead, as in beta_p.";
            case '=' -> "Write only the right-hand side after the colon, as in S: -beta*S*I.";
            case '|' -> "Write abs(x) for |x|.";
            case '%' -> "Write a percentage as a fraction: 0.05 for 5%.";
            case '"', '“', '”', '„' -> "Remove the quotation marks, or put straight ones (') around the whole value.";
            case '<', '>', '≤', '≥' -> "For a condition, use step(x), which is 1 where x ≥ 0 and 0 elsewhere.";
            case '_' -> "A subscript follows its name directly and holds letters or digits: S_h or S_{h1}.";
            case '.', '…' -> "Write * for a product, and leave out any dots that stand for further terms.";
            case '#' -> "Put a space before the # of a comment.";
            default -> "Use numbers, names, + - * / ^ and brackets. If this was pasted, type it again.";
        };
    }
}
