package org.termwise.expr.parse;

import java.math.BigDecimal;
import java.util.IdentityHashMap;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.Operator;
import org.termwise.expr.algebra.Algebra;

/** Remembers the digits of each number of a tree, so that a term can give its coefficient as it was printed. */
final class LeadingNumbers {
    /** An exact coefficient is held to so many decimals, which the rounding of ours leaves alone. */
    private static final int EXACT = 9;

    private final IdentityHashMap<Expr, String> digits = new IdentityHashMap<>();

    Expr number(String text, int offset) {
        double value = Double.parseDouble(text);
        if (Double.isInfinite(value) || (value == 0 && !text.matches("[0.]++(?:[eE][-+]?0*\\d{1,3})?"))) {
            throw new ExprException(
                    offset,
                    text + (value == 0 ? " is too small to compute with" : " is not a finite number in floating point"),
                    "The limits are about 1e-308 and 1e308. Check the exponent, or rescale the model.");
        }
        Expr number = new Expr.Num(value);
        digits.put(number, text);
        return number;
    }

    Parsed.Term term(Expr term, boolean subtracted, int offset) {
        Split split = new Split(subtracted);
        Expr factors = split.without(term);
        String number = (split.negative ? "-" : "") + (split.number.isEmpty() ? "1" : split.number);
        int zeros = split.number.isEmpty() || split.numerator ? impliedZeros(factors) : 0;
        return new Parsed.Term(number, zeros, factors, offset);
    }

    /** A rounded factor, as in t²/3.456, limits what the term claims. An exponent or an argument is not rounded. */
    private int impliedZeros(Expr expr) {
        if (digits.containsKey(expr)) {
            return isWhole(expr) ? EXACT : Math.max(0, new BigDecimal(digits.get(expr)).precision() - 2);
        } else if (expr instanceof Expr.Binary power && power.operator() == Operator.POWER) {
            return Exprs.hasTime(power) ? EXACT : impliedZeros(power.left());
        }
        return expr instanceof Expr.Call
                ? EXACT
                : expr.operands().stream().mapToInt(this::impliedZeros).reduce(EXACT, Math::min);
    }

    private boolean isWhole(Expr expr) {
        return expr instanceof Expr.Neg neg
                ? isWhole(neg.operand())
                : digits.getOrDefault(expr, "").matches("\\d+");
    }

    private final class Split {
        private boolean negative;
        private String number = "";
        /** Whether the number is the top of a fraction of whole numbers. */
        private boolean numerator;

        Split(boolean negative) {
            this.negative = negative;
        }

        /** The product without its signs and its first number. Divisors stay as they are. */
        Expr without(Expr expr) {
            if (expr instanceof Expr.Neg neg) {
                negative = !negative;
                return without(neg.operand());
            } else if (expr instanceof Expr.Binary product && product.operator() == Operator.MULTIPLY) {
                Expr left = without(product.left());
                return Algebra.multiply(left, without(product.right()));
            } else if (expr instanceof Expr.Binary quotient && quotient.operator() == Operator.DIVIDE) {
                numerator |= number.isEmpty() && isWhole(quotient.left()) && isWhole(quotient.right());
                return new Expr.Binary(Operator.DIVIDE, without(quotient.left()), quotient.right());
            } else if (number.isEmpty() && digits.containsKey(expr)) {
                number = digits.get(expr);
                return Algebra.ONE;
            }
            return expr;
        }
    }
}
