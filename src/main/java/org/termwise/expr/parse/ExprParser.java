package org.termwise.expr.parse;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.termwise.expr.Builtin;
import org.termwise.expr.Expr;
import org.termwise.expr.Operator;
import org.termwise.expr.algebra.Algebra;

/**
 * Reads the expression language, by recursive descent.
 *
 * <pre>
 * sum     = product (("+" | "-") product)*
 * product = signed (("*" | "/") signed | power)*
 * signed  = ("+" | "-") signed | power
 * power   = atom ("^" signed | superscript)?
 * </pre>
 */
public final class ExprParser {
    /** The most brackets, signs and powers inside one another. */
    private static final int MAX_NESTING = 100;

    /** The most characters. With {@link #MAX_NESTING}, it keeps the walks of a new tree within the stack. */
    private static final int MAX_LENGTH = 10_000;

    /** The most terms or factors in a row, and the greatest depth of a tree. */
    public static final int MAX_DEPTH = 500;

    private final Tokens tokens;
    private final Set<String> declared;
    private final Set<String> varying;
    private final LeadingNumbers numbers = new LeadingNumbers();
    private final List<Parsed.Use> uses = new ArrayList<>();
    private final List<Parsed.Term> terms = new ArrayList<>();
    private final Map<String, ExprException> unknown = new LinkedHashMap<>();
    private final List<Parsed.Doubt> doubts = new ArrayList<>();
    private final IdentityHashMap<Expr, Integer> depths = new IdentityHashMap<>();
    private int nesting;

    private ExprParser(String text, Set<String> declared, Set<String> varying) {
        this.tokens = new Tokens(Lexer.tokens(text, declared));
        this.declared = declared;
        this.varying = varying;
    }

    /**
     * Parses text, throwing a mistake of syntax but collecting unknown names.
     *
     * @param varying those of the declared names that change with time, and so may be written {@code S(t)}
     */
    public static Parsed read(String text, Set<String> declared, Set<String> varying) {
        if (text.length() > MAX_LENGTH) {
            throw new ExprException(
                    0,
                    "this expression is longer than the limit of " + MAX_LENGTH + " characters",
                    "Name its repeated parts under model.derived.");
        }
        Ambiguities.checkPasted(text, declared);
        ExprParser parser = new ExprParser(text, declared, varying);
        Expr expr = parser.sum();
        parser.tokens.expectEnd();
        return new Parsed(expr, parser.uses, parser.terms, List.copyOf(parser.unknown.values()), parser.doubts);
    }

    private Expr sum() {
        Expr sum = term(false);
        while (tokens.peek().is("+") || tokens.peek().is("-")) {
            boolean minus = tokens.take().is("-");
            sum = binary(minus ? Operator.SUBTRACT : Operator.ADD, sum, term(minus));
        }
        return sum;
    }

    private Expr term(boolean subtracted) {
        int offset = tokens.peek().start();
        Expr term = product();
        if (nesting == 0) {
            terms.add(numbers.term(term, subtracted, offset));
        }
        return term;
    }

    private Expr product() {
        int factorStart = tokens.position();
        Expr product = signed(true);
        boolean divisor = false;
        while (true) {
            Token next = tokens.peek();
            if (next.is("*") || next.is("/")) {
                divisor = tokens.take().is("/");
            } else if (skipsTimeAfterPower(tokens.since(factorStart))) {
                continue;
            } else if (tokens.atFactor()) {
                Ambiguities.checkImpliedProduct(tokens.since(factorStart), next, divisor);
            } else {
                return product;
            }
            factorStart = tokens.position();
            product = binary(divisor ? Operator.DIVIDE : Operator.MULTIPLY, product, factor(divisor));
        }
    }

    /** {@code I²(t)} is the square of I, not that times t. */
    private boolean skipsTimeAfterPower(List<Token> factor) {
        if (!tokens.peek().opens()) {
            return false;
        }
        List<Token> unsigned = factor.stream()
                .dropWhile(token -> token.is("-") || token.is("+"))
                .toList();
        Token base = unsigned.get(0);
        if (unsigned.size() > 1
                && varying.contains(base.text())
                && unsigned.get(1).raises()) {
            if (tokens.skipOfTime()) {
                return true;
            }
            Ambiguities.checkDelay(base, tokens.insideBracket());
        } else if (tokens.atOfTime() && factor.stream().map(Token::text).anyMatch(varying::contains)) {
            throw tokens.peek()
                    .mistake(
                            "ambiguous (t): the time of what stands before it, or a factor",
                            "Leave it out, or write *t for the product.");
        }
        return false;
    }

    private Expr factor(boolean divisor) {
        if (divisor && tokens.atNumberWithPowerOfTen()) {
            throw tokens.peek()
                    .mistake(
                            "ambiguous division: the power of ten may or may not be part of the divisor",
                            "Write the divisor as one number, such as 2e-3, or add brackets.");
        }
        return signed(!divisor);
    }

    /** With {@code scientific}, {@code 2×10⁻³} is one number, exactly as {@code 2e-3} is. */
    private Expr signed(boolean scientific) {
        if (++nesting > MAX_NESTING) {
            throw tokens.peek()
                    .mistake(
                            "this expression is nested deeper than the limit of " + MAX_NESTING + " levels",
                            "Name its inner parts under model.derived.");
        }
        Expr signed;
        if (tokens.peek().is("-") || tokens.peek().is("+")) {
            signed = tokens.take().is("-") ? measured(new Expr.Neg(signed(scientific))) : signed(scientific);
        } else if (scientific && tokens.atNumberWithPowerOfTen()) {
            int offset = tokens.peek().start();
            signed = numbers.number(tokens.takeNumberWithPowerOfTen(), offset);
        } else {
            signed = power();
        }
        nesting--;
        return signed;
    }

    private Expr power() {
        Expr base = atom();
        if (tokens.peek().kind() == Token.Kind.SUPERSCRIPT) {
            return binary(
                    Operator.POWER,
                    base,
                    Algebra.number(Integer.parseInt(tokens.take().text())));
        } else if (tokens.peek().is("^")) {
            tokens.take();
            return binary(Operator.POWER, base, signed(false));
        }
        return base;
    }

    private Expr atom() {
        if (tokens.peek().opens()) {
            return bracket();
        } else if (!tokens.atFactor()) {
            throw tokens.missingOperand();
        }
        Token token = tokens.take();
        if (token.is(Lexer.FRACTION)) {
            return binary(Operator.DIVIDE, bracket(), bracket());
        }
        return token.kind() == Token.Kind.NUMBER ? number(token) : name(token);
    }

    private Expr bracket() {
        Token open = tokens.open();
        Expr inside = sum();
        tokens.close(open);
        return inside;
    }

    private Expr number(Token token) {
        if (tokens.peek().is("!") && token.isWholeNumber() && token.text().length() < 3) {
            tokens.take();
            return new Expr.Num(IntStream.rangeClosed(1, Integer.parseInt(token.text()))
                    .asDoubleStream()
                    .reduce(1, (a, b) -> a * b));
        }
        Ambiguities.checkExponentLetter(token, tokens.peek(), declared).ifPresent(doubts::add);
        return numbers.number(token.text(), token.start());
    }

    private Expr name(Token token) {
        String name = token.text();
        Optional<Builtin> builtin = Builtin.named(name);
        if (!declared.contains(name) && !name.equals("t") && builtin.isEmpty()) {
            unknown.computeIfAbsent(name, unused -> UnknownName.of(token, tokens.namesTouchingLast(), declared));
            tokens.skipOfTime();
            return Algebra.ONE;
        }
        uses.add(new Parsed.Use(name, token.start()));
        if (declared.contains(name)) {
            boolean varies = varying.contains(name);
            if (!(varies && tokens.skipOfTime()) && tokens.peek().opens()) {
                Ambiguities.checkBracketAfter(token, tokens.insideBracket(), varies);
            }
            return new Expr.Name(name);
        }
        return builtin.isPresent() ? call(token, builtin.get()) : Algebra.TIME;
    }

    private Expr call(Token name, Builtin function) {
        if (function.arity() == 0) {
            if (function == Builtin.E) {
                Ambiguities.checkEulerAfterNumber(tokens.peek(-2), name, tokens.peek());
            }
            return new Expr.Call(function, List.of());
        }
        String example = name.text() + (function.arity() == 1 ? "(x)" : "(a, b)");
        if (!tokens.peek().opens()) {
            throw name.mistake(
                    "the function " + name.text() + " needs its argument in brackets",
                    "Write " + example + ", with any power after the bracket. If " + name.text()
                            + " is a constant of your model, declare it under parameters.");
        }
        Token open = tokens.open();
        List<Expr> arguments = new ArrayList<>(List.of(sum()));
        while (tokens.peek().is(",")) {
            tokens.take();
            arguments.add(sum());
        }
        tokens.close(open);
        if (arguments.size() != function.arity()) {
            throw name.mistake(
                    name.text() + " takes " + (function.arity() == 1 ? "one argument" : "two arguments") + ", not "
                            + arguments.size(),
                    "Write " + example + ". A comma separates arguments, so write decimals with a point.");
        }
        return measured(new Expr.Call(function, arguments));
    }

    private Expr binary(Operator operator, Expr left, Expr right) {
        return measured(new Expr.Binary(operator, left, right));
    }

    private Expr measured(Expr node) {
        int depth = 0;
        for (Expr operand : node.operands()) {
            depth = Math.max(depth, 1 + depths.getOrDefault(operand, 1));
        }
        if (depth > MAX_DEPTH) {
            throw tokens.peek(-1)
                    .mistake(
                            "this expression chains more than the limit of " + MAX_DEPTH + " operations",
                            "Group its terms with brackets.");
        }
        depths.put(node, depth);
        return node;
    }
}
