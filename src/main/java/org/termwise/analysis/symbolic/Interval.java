package org.termwise.analysis.symbolic;

import java.util.List;
import java.util.function.Function;
import org.termwise.analysis.numeric.Matrices;
import org.termwise.expr.Builtin;
import org.termwise.expr.Expr;
import org.termwise.expr.Operator;

/** Bounds on the values of an expression, wherever it is defined. */
public record Interval(double low, double high) {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Interval ANY = new Interval(-INFINITY, INFINITY);

    public Interval {
        low = Double.isNaN(low) ? -INFINITY : low;
        high = Double.isNaN(high) ? INFINITY : high;
    }

    public static Interval point(double value) {
        return new Interval(value, value);
    }

    public static Interval from(double low) {
        return new Interval(low, INFINITY);
    }

    /** The range of an expression whose names and time lie in the given ranges. */
    public static Interval of(Expr expr, Function<Expr, Interval> leaves) {
        if (expr instanceof Expr.Num num) {
            return point(num.value());
        } else if (expr instanceof Expr.Name || expr instanceof Expr.Time) {
            return leaves.apply(expr);
        }
        List<Expr> operands = expr.operands();
        Interval x = operands.isEmpty() ? point(0) : of(operands.get(0), leaves);
        Interval y = operands.size() < 2 ? x : of(operands.get(1), leaves);
        if (expr instanceof Expr.Binary binary) {
            return x.combine(binary.operator(), y);
        }
        return expr instanceof Expr.Call call ? x.apply(call.function(), y) : x.negated();
    }

    private Interval combine(Operator operator, Interval other) {
        return switch (operator) {
            case ADD -> plus(other);
            case SUBTRACT -> plus(other.negated());
            case MULTIPLY -> times(other);
            case DIVIDE -> times(other.reciprocal());
            case POWER -> power(other);
        };
    }

    private Interval negated() {
        return new Interval(-high, -low);
    }

    public Interval plus(Interval other) {
        return new Interval(Matrices.difference(low, -other.low), Matrices.difference(high, -other.high));
    }

    public Interval times(Interval other) {
        return spanning(
                product(low, other.low), product(low, other.high), product(high, other.low), product(high, other.high));
    }

    /** An infinite bound is never reached, so 0 times it is 0. */
    private static double product(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }

    private static Interval spanning(double a, double b, double c, double d) {
        return new Interval(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    }

    /** A denominator that is never negative, such as a total population, counts as positive. */
    private Interval reciprocal() {
        if (low >= 0 && high > 0) {
            return new Interval(1 / high, 1 / Math.abs(low));
        }
        return high <= 0 && low < 0 ? negated().reciprocal().negated() : ANY;
    }

    private Interval magnitude() {
        return new Interval(Math.max(0, Math.max(low, -high)), Math.max(-low, high));
    }

    private Interval power(Interval exponent) {
        boolean fixed = exponent.low == exponent.high;
        Interval base = fixed && exponent.low % 2 == 0 ? magnitude() : this;
        if (base.low < 0) {
            return fixed && exponent.low % 2 == 1
                    ? new Interval(StrictMath.pow(low, exponent.low), StrictMath.pow(high, exponent.low))
                    : ANY;
        }
        double least = Math.abs(base.low);
        double most = Math.abs(base.high);
        return spanning(
                StrictMath.pow(least, exponent.low),
                StrictMath.pow(least, exponent.high),
                StrictMath.pow(most, exponent.low),
                StrictMath.pow(most, exponent.high));
    }

    private Interval apply(Builtin function, Interval second) {
        if (low == high && second.low == second.high) {
            return point(function.apply(low, second.low));
        }
        return switch (function) {
            case EXP, LOG, LN, LOG10, SQRT, SINH, TANH, ATAN, STEP, MIN, MAX ->
                new Interval(function.apply(low, second.low), function.apply(high, second.high));
            case ABS -> magnitude();
            case COSH -> from(1);
            case SIN, COS -> new Interval(-1, 1);
            case PI, E, TAN, GAMMA, MITTAG_LEFFLER -> ANY;
        };
    }
}
