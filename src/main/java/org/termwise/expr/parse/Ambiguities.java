package org.termwise.expr.parse;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The notations that people read in two ways. Each is refused, since a guess could become a false verdict. */
final class Ambiguities {
    private static final Pattern FLAT_POWER_OF_TEN =
            Pattern.compile("(?<=[\\d.])\\h?(?:[×·⋅✕]\\h?10(?:\\h?[-−–]\\h?\\d|[1-9]\\d?(?![\\d.]))|\\*\\h?10[−–]\\d)");
    private static final Pattern RAISED_POINT =
            Pattern.compile("(?<![\\p{L}\\w^.])\\d++[·⋅](?!10\\h?(?:[\\^⁻⁺⁰¹²³⁴-⁹]|\\*\\*))\\d++");
    private static final Pattern FLAT_EXPONENTIAL =
            Pattern.compile("(?<![a-zA-Z_])[e𝑒][−–](?=[\\p{L}(]|[\\d.]++\\p{L})");

    private Ambiguities() {}

    /** Copying from a PDF brings an exponent down to the line, where it would read as a subtraction. */
    static void checkPasted(String text, Set<String> declared) {
        refuse(
                FLAT_POWER_OF_TEN,
                text,
                "ambiguous power of ten: its exponent seems to have lost its raised position",
                "Write the number as 2e-3 or 2×10^-3. For plain arithmetic, write * and -.");
        refuse(
                RAISED_POINT,
                text,
                "ambiguous dot between digits: a decimal point or a product",
                "Write . for the one or * for the other.");
        if (!declared.contains("e")) {
            refuse(
                    FLAT_EXPONENTIAL,
                    text,
                    "ambiguous e: what follows seems to be an exponent that has lost its raised position",
                    "Write exp(-k*t), or put spaces around the minus sign of a subtraction.");
        }
    }

    private static void refuse(Pattern pattern, String text, String problem, String advice) {
        Matcher found = pattern.matcher(text);
        if (found.find()) {
            throw new ExprException(found.start(), problem, advice);
        }
    }

    /** Checks a product without a sign, between the factor just read and the token that follows it. */
    static void checkImpliedProduct(List<Token> factor, Token next, boolean isDivisor) {
        if (next.kind() == Token.Kind.NUMBER) {
            throw next.mistake(
                    "an operator is missing before " + next.text(),
                    "Write * for a product, ^ for a power or _ for a subscript. A number holds no spaces.");
        }
        if (isDivisor) {
            throw next.mistake(
                    "ambiguous division: a/b c can mean (a/b)*c or a/(b*c)",
                    "Add brackets around the whole divisor, or write * if the next factor multiplies.");
        }
        if (mayBelongToExponent(factor, next)) {
            throw next.mistake(
                    "ambiguous power: the exponent may or may not include '" + next.text() + "'",
                    "Put the exponent in brackets, as in e^(-k*t) or t^(2*q), or write * after it.");
        }
    }

    /** {@code e^-k t}, {@code e^2t} and {@code t^2q}, but not {@code S^2 I}. */
    private static boolean mayBelongToExponent(List<Token> factor, Token next) {
        int size = factor.size();
        Token last = factor.get(size - 1);
        boolean signed = size > 2 && factor.get(size - 2).is("-");
        int caret = size - (signed ? 3 : 2);
        if (caret < 1 || !factor.get(caret).is("^")) {
            return false;
        }
        Token base = factor.get(caret - 1);
        boolean touching = last.end() == next.start();
        return (signed && last.kind() == Token.Kind.NAME)
                || (base.isName("e") && (touching || signed || next.isName("t")))
                || (touching && (base.isName("t") || next.isName("t")));
    }

    /** Checks a bracket that follows a declared name, other than the {@code (t)} of a quantity that varies. */
    static void checkBracketAfter(Token name, List<Token> inside, boolean varies) {
        Token only = inside.size() == 1 ? inside.get(0) : new Token(Token.Kind.END, "", 0, 0);
        String x = name.text();
        if (varies) {
            checkDelay(name, inside);
        }
        if (!varies && only.isName("t")) {
            throw name.mistake(
                    x + "(t) is ambiguous, because " + x + " is a constant",
                    "Write " + x + " for the constant or " + x + "*t for the product. "
                            + "A rate that changes with time belongs under model.derived.");
        } else if (varies && only.kind() == Token.Kind.NUMBER) {
            throw name.mistake(
                    x + "(...) reads as the value of " + x + " at a fixed time, which an expression cannot use",
                    "For an initial value, declare a parameter such as " + x
                            + "_0 and use it both here and under initial. For a product, write *.");
        } else if (varies && only.kind() == Token.Kind.NAME) {
            throw name.mistake(
                    x + "(" + only.text() + ") is ambiguous: a function or a product",
                    "Write " + x + " alone for the quantity, or " + x + "*" + only.text() + " for the product.");
        }
    }

    static void checkDelay(Token name, List<Token> inside) {
        if (hasBareTime(inside)) {
            String x = name.text();
            throw name.mistake(
                    x + "(...) reads as " + x + " at another time, and delays are not supported",
                    "If a product is meant, write * before the bracket.");
        }
    }

    /** The time outside any function or power, as in {@code t - tau} and {@code t/2}, but not {@code 1 + cos(t)}. */
    private static boolean hasBareTime(List<Token> inside) {
        int depth = 0;
        int shieldedFrom = Integer.MAX_VALUE;
        for (int i = 0; i < inside.size(); i++) {
            Token token = inside.get(i);
            if (token.opens()) {
                depth++;
                if (i > 0
                        && (inside.get(i - 1).kind() == Token.Kind.NAME
                                || inside.get(i - 1).is("^"))) {
                    shieldedFrom = Math.min(shieldedFrom, depth);
                }
            } else if (token.closes() && --depth < shieldedFrom) {
                shieldedFrom = Integer.MAX_VALUE;
            } else if (token.isName("t") && depth < shieldedFrom) {
                return true;
            }
        }
        return false;
    }

    /** {@code 2E-3} is a number even where E is a name; {@code 2E-3I} could well be {@code 2*E - 3*I}. */
    static Optional<Parsed.Doubt> checkExponentLetter(Token number, Token next, Set<String> declared) {
        String text = number.text();
        int at = Math.max(text.indexOf('e'), text.indexOf('E'));
        boolean zeroPadded = text.matches(".*[-+]0\\d+");
        if (at < 0
                || zeroPadded
                || Glyphs.isDigit(text.charAt(at + 1))
                || !declared.contains(text.substring(at, at + 1))) {
            return Optional.empty();
        }
        char letter = text.charAt(at);
        String advice = "If the name " + letter + " is meant, write " + text.substring(0, at) + "*" + letter + " "
                + text.charAt(at + 1) + " " + text.substring(at + 2) + "; if the number, " + text.substring(0, at)
                + "*10^" + text.substring(at + 1) + " leaves no doubt.";
        boolean evenOdds = next.start() == number.end() && (next.kind() == Token.Kind.NAME || next.opens());
        String problem = evenOdds ? " is ambiguous, because " : " is read as one number, although ";
        return Optional.of(new Parsed.Doubt(
                String.valueOf(letter),
                evenOdds,
                number.start(),
                text + problem + letter + " is also a declared name",
                advice));
    }

    /** {@code 1.2 e-3} is a number that pasting broke, not 1.2 times Euler's number minus 3. */
    static void checkEulerAfterNumber(Token before, Token e, Token after) {
        if (before.kind() == Token.Kind.NUMBER && (after.is("-") || after.is("+"))) {
            throw e.mistake(
                    "ambiguous e: the exponent of " + before.text() + ", or Euler's number",
                    "Write a number without spaces, as in 1.2e-3, or write " + before.text() + "*e for the product.");
        }
    }
}
