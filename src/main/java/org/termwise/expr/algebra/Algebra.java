package org.termwise.expr.algebra;

import org.termwise.expr.Expr;
import org.termwise.expr.Operator;

/** Builds trees without the zeros, ones and double signs that a person would not write. */
public final class Algebra {
    public static final Expr ZERO = new Expr.Num(0);
    public static final Expr ONE = new Expr.Num(1);
    public static final Expr TIME = new Expr.Time();

    private Algebra() {}

    public static Expr number(double value) {
        return value < 0 ? new Expr.Neg(new Expr.Num(-value)) : new Expr.Num(value + 0.0);
    }

    public static Expr negate(Expr x) {
        if (x instanceof Expr.Neg neg) {
            return neg.operand();
        }
        return is(x, 0) ? x : new Expr.Neg(x);
    }

    public static Expr add(Expr x, Expr y) {
        if (is(x, 0) || is(y, 0)) {
            return is(x, 0) ? y : x;
        }
        return y instanceof Expr.Neg neg
                ? new Expr.Binary(Operator.SUBTRACT, x, neg.operand())
                : new Expr.Binary(Operator.ADD, x, y);
    }

    public static Expr subtract(Expr x, Expr y) {
        return add(x, negate(y));
    }

    public static Expr multiply(Expr x, Expr y) {
        if (is(x, 0) || is(y, 0)) {
            return ZERO;
        } else if (x instanceof Expr.Neg neg) {
            return negate(multiply(neg.operand(), y));
        } else if (y instanceof Expr.Neg neg) {
            return negate(multiply(x, neg.operand()));
        } else if (is(x, 1) || is(y, 1)) {
            return is(x, 1) ? y : x;
        }
        return new Expr.Binary(Operator.MULTIPLY, x, y);
    }

    public static Expr divide(Expr x, Expr y) {
        if (x instanceof Expr.Neg neg) {
            return negate(divide(neg.operand(), y));
        }
        return is(x, 0) || is(y, 1) ? x : new Expr.Binary(Operator.DIVIDE, x, y);
    }

    public static Expr power(Expr base, Expr exponent) {
        if (is(exponent, 0)) {
            return ONE;
        }
        return is(exponent, 1) ? base : new Expr.Binary(Operator.POWER, base, exponent);
    }

    /** Whether the tree is that very number. */
    public static boolean is(Expr expr, double value) {
        return expr instanceof Expr.Num num && num.value() == value;
    }
}
