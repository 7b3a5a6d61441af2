package org.termwise.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the expression language. */
public final class ExprParser {
    private static final Pattern TOKEN = Pattern.compile("\\s*((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|\\w+|\\S|$)");

    private final Matcher tokens;
    private final Set<String> declared;
    private String token = "";

    private ExprParser(String text, Set<String> declared) {
        this.tokens = TOKEN.matcher(text);
        this.declared = declared;
        next();
    }

    /** Parses text in which the given names are declared. */
    public static Expr parse(String text, Set<String> declared) {
        ExprParser parser = new ExprParser(text, declared);
        Expr expr = parser.sum();
        parser.expect("");
        return expr;
    }

    private String next() {
        String taken = token;
        token = tokens.find() ? tokens.group(1) : "";
        return taken;
    }

    private void expect(String wanted) {
        if (!next().equals(wanted)) {
            throw new ExprException(0, "expected '" + wanted + "'", "Check the expression.");
        }
    }

    private Expr sum() {
        Expr left = product();
        while (token.equals("+") || token.equals("-")) {
            left = new Expr.Binary(next().equals("+") ? Operator.ADD : Operator.SUBTRACT, left, product());
        }
        return left;
    }

    private Expr product() {
        Expr left = signed();
        while (token.equals("*") || token.equals("/")) {
            left = new Expr.Binary(next().equals("*") ? Operator.MULTIPLY : Operator.DIVIDE, left, signed());
        }
        return left;
    }

    private Expr signed() {
        if (token.equals("-")) {
            next();
            return new Expr.Neg(signed());
        }
        Expr base = atom();
        if (token.equals("^")) {
            next();
            return new Expr.Binary(Operator.POWER, base, signed());
        }
        return base;
    }

    private Expr atom() {
        String word = next();
        if (word.equals("(")) {
            Expr inner = sum();
            expect(")");
            return inner;
        } else if (word.matches("[\\d.].*")) {
            return new Expr.Num(Double.parseDouble(word));
        } else if (declared.contains(word)) {
            return new Expr.Name(word);
        } else if (word.equals("t")) {
            return Algebra.TIME;
        }
        Builtin function = Builtin.named(word)
                .orElseThrow(() -> new ExprException(0, "unknown name '" + word + "'", "Declare it."));
        List<Expr> arguments = new ArrayList<>();
        for (int i = 0; i < function.arity(); i++) {
            expect(i == 0 ? "(" : ",");
            arguments.add(sum());
        }
        if (function.arity() > 0) {
            expect(")");
        }
        return new Expr.Call(function, arguments);
    }
}
