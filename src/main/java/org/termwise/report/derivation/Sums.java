package org.termwise.report.derivation;

import java.util.Comparator;
import java.util.function.Predicate;
import org.termwise.expr.Builtin;
import org.termwise.expr.Decimals;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.Operator;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.algebra.Monomial;
import org.termwise.expr.algebra.Polynomial;

/** Small pieces of algebra that keep a derivation as a person would write it. */
final class Sums {
    private static final int LONGEST_DECIMAL = 12;

    private Sums() {}

    /** x + y, without brackets around a y that is a sum itself. */
    static Expr append(Expr x, Expr y) {
        if (y instanceof Expr.Binary sum && sum.operator() == Operator.ADD) {
            return Algebra.add(append(x, sum.left()), sum.right());
        } else if (y instanceof Expr.Binary sum && sum.operator() == Operator.SUBTRACT) {
            return Algebra.subtract(append(x, sum.left()), sum.right());
        }
        return Algebra.add(x, y);
    }

    /** x + n with the numbers collected, and last: α + 1, and 2 rather than 1 + 1. */
    static Expr plus(Expr x, int n) {
        Polynomial sum = Polynomial.of(Algebra.add(x, Algebra.number(n)));
        return exponent(sum);
    }

    /** An exponent in one fixed spelling: its symbols in alphabetical order, and then its number: 1.5, but 4/3. */
    static Expr exponent(Polynomial value) {
        Expr symbols = value.terms().stream()
                .filter(term -> !term.monomial().equals(Monomial.ONE))
                .map(Polynomial.Term::toExpr)
                .sorted(Comparator.comparing(term -> String.join(" ", Exprs.names(term))))
                .reduce(Algebra.ZERO, Algebra::add);
        Polynomial constant = value.only(term -> term.monomial().equals(Monomial.ONE));
        double number = constant.asConstant().orElseThrow().doubleValue();
        boolean recurs = Decimals.shortest(number).precision() > LONGEST_DECIMAL;
        return Algebra.add(symbols, recurs ? constant.toExpr() : Algebra.number(number));
    }

    /** Γ(p + 1). */
    static Expr factorial(Expr p) {
        return new Expr.Call(Builtin.GAMMA, plus(p, 1));
    }

    /** Multiplies out all but the sums of parameters, so that (μ + γ)I stays as its author wrote it. */
    static Polynomial multiplyOut(Expr expr, Predicate<Expr> isVariable) {
        return Polynomial.of(
                expr,
                sum -> !Exprs.any(sum, isVariable)
                        && (Exprs.hasTime(sum) || !Exprs.names(sum).isEmpty()));
    }

    /** With the sign outside if every term is negative. */
    static Expr signOutside(Polynomial sum) {
        return sum.terms().stream().allMatch(term -> term.coefficient().signum() < 0)
                ? Algebra.negate(sum.negate().toExpr())
                : sum.toExpr();
    }
}
