package org.termwise.expr.parse;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parser's place among the tokens: what lies ahead, and what to say when it is not what should. */
final class Tokens {
    private static final Pattern POWER_OF_TEN = Pattern.compile(
            "\\* 10 (?:\\^ ([-+] )?(\\d+) |\\^ [({\\[] ([-+] )?(\\d+) [)}\\]] |~([-+])?(\\d+) )(?![\\^~!])");

    private final List<Token> all;
    private int position;

    Tokens(List<Token> all) {
        this.all = all;
    }

    int position() {
        return position;
    }

    List<Token> since(int earlier) {
        return all.subList(earlier, position);
    }

    Token peek() {
        return peek(0);
    }

    /** The token so far ahead or behind; beyond either end, the end. */
    Token peek(int ahead) {
        int index = position + ahead;
        return all.get(index < 0 || index >= all.size() ? all.size() - 1 : index);
    }

    Token take() {
        return all.get(position++);
    }

    boolean atFactor() {
        Token next = peek();
        return next.kind() == Token.Kind.NUMBER
                || next.kind() == Token.Kind.NAME
                || next.opens()
                || next.is(Lexer.FRACTION);
    }

    boolean atOfTime() {
        return peek().opens() && peek(1).isName("t") && peek(2).is(peek().closer());
    }

    /** Takes {@code (t)} if it comes next. */
    boolean skipOfTime() {
        boolean found = atOfTime();
        position += found ? 3 : 0;
        return found;
    }

    /** The tokens inside the bracket that comes next. */
    List<Token> insideBracket() {
        int end = position + 1;
        for (int depth = 1; end < all.size() - 1; end++) {
            depth += all.get(end).opens() ? 1 : all.get(end).closes() ? -1 : 0;
            if (depth == 0) {
                break;
            }
        }
        return all.subList(position + 1, end);
    }

    /** The name just taken, with those that touch it on either side. */
    List<Token> namesTouchingLast() {
        int from = -1;
        int to = -1;
        while (peek(from - 1).kind() == Token.Kind.NAME
                && peek(from - 1).end() == peek(from).start()) {
            from--;
        }
        while (peek(to + 1).kind() == Token.Kind.NAME && peek(to + 1).start() == peek(to).end()) {
            to++;
        }
        return all.subList(position + from, position + to + 1);
    }

    boolean atNumberWithPowerOfTen() {
        return peek().kind() == Token.Kind.NUMBER
                && peek(2).text().equals("10")
                && !peek().text().toLowerCase(Locale.ROOT).contains("e")
                && powerOfTen().lookingAt();
    }

    /** Takes {@code 2×10⁻³}, {@code 2*10^-3} or {@code 2\times10^{-3}}, and gives {@code 2e-3}. */
    String takeNumberWithPowerOfTen() {
        Matcher power = powerOfTen();
        StringBuilder number = new StringBuilder(take().text()).append('e');
        if (power.lookingAt()) {
            position += (int) power.group().chars().filter(c -> c == ' ').count();
            for (int group = 1; group <= power.groupCount(); group++) {
                number.append(Objects.toString(power.group(group), "").strip());
            }
        }
        return number.toString();
    }

    /** Matches the tokens after the next, each followed by a space and a superscript marked by a tilde. */
    private Matcher powerOfTen() {
        StringBuilder ahead = new StringBuilder();
        for (int i = 1; i <= 8; i++) {
            ahead.append(peek(i).kind() == Token.Kind.SUPERSCRIPT ? "~" : "")
                    .append(peek(i).text())
                    .append(' ');
        }
        return POWER_OF_TEN.matcher(ahead);
    }

    Token open() {
        if (!peek().opens()) {
            throw peek().mistake("a bracket is missing here", "Write a fraction as \\frac{a}{b} or (a)/(b).");
        }
        return take();
    }

    void close(Token open) {
        if (peek().kind() == Token.Kind.END) {
            throw open.mistake(
                    "this '" + open.text() + "' is never closed",
                    "Add '" + open.closer() + "' where the bracket ends.");
        } else if (!peek().closes()) {
            throw stray();
        } else if (!peek().is(open.closer())) {
            throw peek().mistake(
                            "'" + open.text() + "' is closed by '" + peek().text() + "'",
                            "Close it with '" + open.closer() + "'.");
        }
        take();
    }

    void expectEnd() {
        if (peek().closes()) {
            throw peek().mistake("this '" + peek().text() + "' closes no bracket", "Remove it, or open the bracket.");
        } else if (peek().kind() != Token.Kind.END) {
            throw stray();
        }
    }

    ExprException missingOperand() {
        if (all.size() == 1) {
            return peek().mistake("the expression is empty", "Write a number or a formula.");
        } else if (peek().kind() == Token.Kind.END) {
            return peek(-1).mistake(
                            "the expression ends after '" + peek(-1).text() + "'",
                            "Complete it. To continue on the next line, indent that line further.");
        }
        return peek().mistake(
                        "a number or a name is missing before '" + peek().text() + "'",
                        "Add it, or remove the extra sign.");
    }

    private ExprException stray() {
        if (peek().is(",")) {
            return peek().mistake(
                            "a comma can only separate the arguments of a function such as max(a, b)",
                            "Inside an expression, write decimals with a point and thousands without a separator.");
        } else if (peek().is("!")) {
            return peek().mistake("'!' can only follow a whole number below 100", "Write Gamma(x + 1) for x!.");
        }
        return peek().mistake("a power of a power needs brackets", "Write (x^a)^b or x^(a^b).");
    }
}
