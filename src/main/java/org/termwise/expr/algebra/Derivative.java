package org.termwise.expr.algebra;

import static org.termwise.expr.algebra.Algebra.ONE;
import static org.termwise.expr.algebra.Algebra.ZERO;
import static org.termwise.expr.algebra.Algebra.add;
import static org.termwise.expr.algebra.Algebra.divide;
import static org.termwise.expr.algebra.Algebra.multiply;
import static org.termwise.expr.algebra.Algebra.negate;
import static org.termwise.expr.algebra.Algebra.number;
import static org.termwise.expr.algebra.Algebra.power;
import static org.termwise.expr.algebra.Algebra.subtract;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.termwise.expr.Builtin;
import org.termwise.expr.Decimals;
import org.termwise.expr.Expr;
import org.termwise.expr.Operator;

/**
 * Partial derivatives in symbols. At a switch the derivative is that of the branch in force. Every other name is held
 * constant, so inline the derived quantities first.
 */
public final class Derivative {
    private static final Expr TWO = number(2);

    private final Expr variable;
    private boolean expressible = true;

    private Derivative(Expr variable) {
        this.variable = variable;
    }

    /** Empty if the name stands inside {@code Gamma} or {@code mittag_leffler}, whose derivatives have no spelling. */
    public static Optional<Expr> of(Expr expr, String name) {
        return of(expr, new Expr.Name(name));
    }

    /** With respect to a name or the time. */
    public static Optional<Expr> of(Expr expr, Expr variable) {
        Derivative derivative = new Derivative(variable);
        Expr result = derivative.slope(expr);
        return derivative.expressible ? Optional.of(result) : Optional.empty();
    }

    private Expr slope(Expr expr) {
        if (expr instanceof Expr.Neg neg) {
            return negate(slope(neg.operand()));
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (expr instanceof Expr.Call call) {
            return call(call);
        }
        return expr.equals(variable) ? ONE : ZERO;
    }

    private Expr binary(Expr.Binary binary) {
        Expr u = binary.left();
        Expr v = binary.right();
        Expr du = slope(u);
        Expr dv = slope(v);
        return switch (binary.operator()) {
            case ADD -> add(du, dv);
            case SUBTRACT -> subtract(du, dv);
            case MULTIPLY -> add(multiply(du, v), multiply(u, dv));
            case DIVIDE -> subtract(divide(du, v), divide(multiply(u, dv), power(v, TWO)));
            case POWER ->
                add(multiply(multiply(v, power(u, lessOne(v))), du), multiply(multiply(binary, logarithm(u)), dv));
        };
    }

    /** In decimal, so that 0.3 − 1 is −0.7, and collected, so that (n − 1) − 1 is n − 2. */
    private static Expr lessOne(Expr exponent) {
        Expr unsigned = exponent instanceof Expr.Neg neg ? neg.operand() : exponent;
        if (unsigned instanceof Expr.Num num && Double.isFinite(num.value())) {
            BigDecimal value = Decimals.shortest(exponent instanceof Expr.Neg ? -num.value() : num.value());
            return number(value.subtract(BigDecimal.ONE).doubleValue());
        }
        if (exponent instanceof Expr.Binary less
                && less.operator() == Operator.SUBTRACT
                && less.right() instanceof Expr.Num) {
            return add(less.left(), lessOne(negate(less.right())));
        }
        return subtract(exponent, ONE);
    }

    private static Expr logarithm(Expr x) {
        return x instanceof Expr.Call call && call.function() == Builtin.E ? ONE : new Expr.Call(Builtin.LN, x);
    }

    private Expr call(Expr.Call call) {
        List<Expr> slopes = call.arguments().stream().map(this::slope).toList();
        if (slopes.stream().allMatch(slope -> Algebra.is(slope, 0))) {
            return ZERO;
        }
        Expr x = call.arguments().get(0);
        Expr dx = slopes.get(0);
        return switch (call.function()) {
            case PI, E, STEP -> ZERO;
            case EXP -> multiply(dx, call);
            case LOG, LN -> divide(dx, x);
            case LOG10 -> divide(dx, multiply(x, logarithm(number(10))));
            case SQRT -> divide(dx, multiply(TWO, call));
            case SIN -> multiply(dx, new Expr.Call(Builtin.COS, x));
            case COS -> negate(multiply(dx, new Expr.Call(Builtin.SIN, x)));
            case TAN -> multiply(dx, add(ONE, power(call, TWO)));
            case SINH -> multiply(dx, new Expr.Call(Builtin.COSH, x));
            case COSH -> multiply(dx, new Expr.Call(Builtin.SINH, x));
            case TANH -> multiply(dx, subtract(ONE, power(call, TWO)));
            case ATAN -> divide(dx, add(ONE, power(x, TWO)));
            case ABS -> multiply(dx, subtract(multiply(TWO, new Expr.Call(Builtin.STEP, x)), ONE));
            case MIN -> branch(call, slopes.get(1), dx);
            case MAX -> branch(call, dx, slopes.get(1));
            case GAMMA, MITTAG_LEFFLER -> {
                expressible = false;
                yield ZERO;
            }
        };
    }

    private static Expr branch(Expr.Call call, Expr whenFirstIsLarger, Expr otherwise) {
        Expr firstIsLarger = new Expr.Call(
                Builtin.STEP, subtract(call.arguments().get(0), call.arguments().get(1)));
        return add(multiply(whenFirstIsLarger, firstIsLarger), multiply(otherwise, subtract(ONE, firstIsLarger)));
    }
}
