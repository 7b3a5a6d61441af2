package org.termwise.expr.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.termwise.expr.Builtin;
import org.termwise.expr.Decimals;
import org.termwise.expr.Expr;
import org.termwise.expr.Operator;

/** Multiplies one expression out, and counts the work. */
final class Expansion {
    private static final int MOST_WORK = 400_000;
    private static final int LARGEST_POWER = 1024;

    private final Predicate<Expr> keptWhole;

    /** The first spelling of each denominator, so that S + I and I + S are one atom. */
    private final Map<Polynomial, Expr> denominators = new HashMap<>();

    private int work;

    Expansion(Predicate<Expr> keptWhole) {
        this.keptWhole = keptWhole;
    }

    Polynomial of(Expr expr) {
        if (expr instanceof Expr.Num num && Double.isFinite(num.value())) {
            return Polynomial.constant(exactly(num.value()));
        } else if (expr instanceof Expr.Neg neg) {
            return multiply(Polynomial.constant(BigFraction.MINUS_ONE), of(neg.operand()));
        } else if (expr instanceof Expr.Binary binary) {
            return switch (binary.operator()) {
                case ADD, SUBTRACT -> keptWhole.test(binary) ? Polynomial.atom(binary) : sum(binary);
                case MULTIPLY -> multiply(of(binary.left()), of(binary.right()));
                case DIVIDE -> multiply(of(binary.left()), reciprocal(binary.right()));
                case POWER -> power(binary, 1);
            };
        }
        return expr instanceof Expr.Call call ? call(call) : Polynomial.atom(expr);
    }

    private static BigFraction exactly(double value) {
        BigDecimal decimal = Decimals.shortest(value);
        return decimal.scale() <= 0
                ? new BigFraction(decimal.toBigInteger())
                : new BigFraction(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }

    private Polynomial sum(Expr.Binary sum) {
        Polynomial left = of(sum.left());
        Polynomial right = of(sum.right());
        spend(1 + left.size() / 16 + right.size());
        return sum.operator() == Operator.ADD ? left.add(right) : left.subtract(right);
    }

    private Polynomial multiply(Polynomial left, Polynomial right) {
        spend(1 + left.size() * right.size());
        return left.multiply(right);
    }

    private void spend(int steps) {
        work += steps;
        if (work > MOST_WORK) {
            throw new Polynomial.TooLarge();
        }
    }

    /** A denominator keeps its factors apart, so that they can cancel. */
    private Polynomial reciprocal(Expr expr) {
        if (expr instanceof Expr.Neg neg) {
            return reciprocal(neg.operand()).negate();
        } else if (expr instanceof Expr.Binary binary && binary.operator() == Operator.MULTIPLY) {
            return multiply(reciprocal(binary.left()), reciprocal(binary.right()));
        } else if (expr instanceof Expr.Binary binary && binary.operator() == Operator.DIVIDE) {
            return multiply(reciprocal(binary.left()), of(binary.right()));
        } else if (expr instanceof Expr.Binary binary && binary.operator() == Operator.POWER) {
            return power(binary, -1);
        }
        return reciprocal(of(expr));
    }

    private Polynomial reciprocal(Polynomial value) {
        if (value.size() != 1) {
            Expr atom = denominators.computeIfAbsent(value, Polynomial::toExpr);
            return Polynomial.term(BigFraction.ONE, Monomial.of(atom, -1));
        }
        Polynomial.Term term = value.terms().get(0);
        Polynomial result = Polynomial.constant(term.coefficient().reciprocal());
        for (Map.Entry<Expr, Integer> factor : term.monomial().exponents().entrySet()) {
            // A sum that comes back above the line is multiplied out again.
            result = multiply(
                    result,
                    factor.getValue() < 0
                            ? wholePower(of(factor.getKey()), -factor.getValue())
                            : Polynomial.term(BigFraction.ONE, Monomial.of(factor.getKey(), -factor.getValue())));
        }
        return result;
    }

    /** The power itself for a sign of 1, and its reciprocal for −1. */
    private Polynomial power(Expr.Binary power, int sign) {
        Optional<BigFraction> exponent = constant(power.right());
        if (exponent.isPresent()
                && exponent.get().isInteger()
                && Math.abs(exponent.get().doubleValue()) <= LARGEST_POWER) {
            int n = sign * exponent.get().intValue();
            return wholePower(n < 0 ? reciprocal(power.left()) : of(power.left()), Math.abs(n));
        }
        boolean vanishes = exponent.filter(value -> sign > 0 && value.signum() > 0)
                        .isPresent()
                && constant(power.left()).filter(base -> base.signum() == 0).isPresent();
        return vanishes ? Polynomial.ZERO : Polynomial.term(BigFraction.ONE, Monomial.of(power, sign));
    }

    private Polynomial wholePower(Polynomial base, int exponent) {
        Polynomial result = Polynomial.ONE;
        for (int i = 0; i < exponent; i++) {
            result = multiply(result, base);
        }
        return result;
    }

    /** A function stays as written, unless its value is plain and exact, as that of exp(0) or max(0, 2) is. */
    private Polynomial call(Expr.Call call) {
        Builtin function = call.function();
        double[] arguments = new double[2];
        for (int i = 0; i < function.arity(); i++) {
            arguments[i] = constant(call.arguments().get(i))
                    .map(BigFraction::doubleValue)
                    .orElse(Double.NaN);
            if (!Double.isFinite(arguments[i])) {
                return Polynomial.atom(call);
            }
        }
        if (function.switches() || (function.arity() == 1 && isZeroOrOne(arguments[0]))) {
            double value = function.apply(arguments[0], arguments[1]);
            if (function.switches() || isZeroOrOne(value)) {
                return Polynomial.constant(exactly(value));
            }
        }
        return Polynomial.atom(call);
    }

    private static boolean isZeroOrOne(double value) {
        return value == 0 || value == 1;
    }

    private Optional<BigFraction> constant(Expr expr) {
        return of(expr).asConstant();
    }
}
