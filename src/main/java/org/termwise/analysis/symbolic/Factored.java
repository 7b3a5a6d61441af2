package org.termwise.analysis.symbolic;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.Operator;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.algebra.Monomial;
import org.termwise.expr.algebra.Polynomial;
import org.termwise.expr.algebra.Polynomial.Term;

/**
 * A rational function kept as a product of factors, the way papers print R0. Adding takes common factors out and
 * multiplies only the rest out, so (μ + γ) survives and cancels. It does not factorise.
 */
public final class Factored {
    public static final Factored ZERO = new Factored(BigFraction.ZERO, Map.of());
    public static final Factored ONE = new Factored(BigFraction.ONE, Map.of());

    private static final int LARGEST_POWER = 8;
    private static final int MOST_TERMS = 120;

    private final BigFraction number;
    private final Map<Polynomial, Power> factors;

    /** A factor as it is best written, and its exponent. */
    private record Power(Expr base, int exponent) {}

    private Factored(BigFraction number, Map<Polynomial, Power> factors) {
        this.number = number;
        this.factors = number.signum() == 0 ? Map.of() : factors;
    }

    /** It throws {@link ArithmeticException} on a division by zero. */
    public static Factored of(Expr expr) {
        if (expr instanceof Expr.Neg neg) {
            return of(neg.operand()).negate();
        } else if (expr instanceof Expr.Binary binary && binary.operator() != Operator.POWER) {
            Factored left = of(binary.left());
            Factored right = of(binary.right());
            return switch (binary.operator()) {
                case ADD -> left.add(right);
                case SUBTRACT -> left.add(right.negate());
                case MULTIPLY -> left.multiply(right);
                default -> left.divide(right);
            };
        } else if (expr instanceof Expr.Binary power
                && power.right() instanceof Expr.Num exponent
                && exponent.value() % 1 == 0
                && Math.abs(exponent.value()) <= LARGEST_POWER) {
            return of(power.left()).power((int) exponent.value());
        }
        return of(Polynomial.of(expr));
    }

    /** The polynomial with what all its terms share taken out. */
    public static Factored of(Polynomial polynomial) {
        List<Term> terms = polynomial.terms();
        if (terms.isEmpty()) {
            return ZERO;
        }
        Map<Polynomial, Power> factors = new LinkedHashMap<>();
        Polynomial rest = polynomial;
        for (Expr atom : terms.get(0).monomial().exponents().keySet()) {
            var exponents = terms.stream()
                    .mapToInt(term -> term.monomial().exponent(atom))
                    .summaryStatistics();
            int shared = exponents.getMin() > 0 ? exponents.getMin() : Math.min(exponents.getMax(), 0);
            if (shared != 0) {
                factors.put(Polynomial.atom(atom), new Power(atom, shared));
                rest = rest.multiply(Polynomial.term(BigFraction.ONE, Monomial.of(atom, -shared)));
            }
        }
        BigFraction size = terms.get(0).coefficient().abs();
        boolean sameSize =
                terms.stream().allMatch(term -> term.coefficient().abs().equals(size));
        BigFraction number = (sameSize ? size : BigFraction.ONE).multiply(sign(rest));
        if (terms.size() > 1) {
            rest = rest.scale(number.reciprocal());
            factors.put(rest, new Power(gainsFirst(rest).toExpr(), 1));
        }
        return new Factored(number, factors);
    }

    /** The sign of the simplest terms, so that 1 − p − q and a + b stay as they are, and −a − b turns. */
    private static int sign(Polynomial polynomial) {
        int balance = 0;
        for (Term term : polynomial.terms()) {
            balance += term.coefficient().signum() * (term.monomial().equals(Monomial.ONE) ? polynomial.size() : 1);
        }
        return balance < 0 ? -1 : 1;
    }

    public static Polynomial gainsFirst(Polynomial polynomial) {
        return polynomial
                .only(term -> term.coefficient().signum() > 0)
                .add(polynomial.only(term -> term.coefficient().signum() < 0));
    }

    public boolean isZero() {
        return number.signum() == 0;
    }

    public Factored negate() {
        return new Factored(number.negate(), factors);
    }

    public Factored multiply(Factored other) {
        Map<Polynomial, Power> product = new LinkedHashMap<>(factors);
        other.factors.forEach((factor, power) ->
                product.merge(factor, power, (a, b) -> new Power(a.base(), a.exponent() + b.exponent())));
        product.values().removeIf(power -> power.exponent() == 0);
        return new Factored(number.multiply(other.number), product);
    }

    public Factored divide(Factored other) {
        return multiply(other.power(-1));
    }

    private Factored power(int exponent) {
        if (isZero() && exponent < 0) {
            throw new ArithmeticException("division by zero");
        }
        Map<Polynomial, Power> raised = new LinkedHashMap<>();
        factors.forEach((factor, power) -> raised.put(factor, new Power(power.base(), power.exponent() * exponent)));
        return exponent == 0 ? ONE : new Factored(number.pow(exponent), raised);
    }

    public Factored add(Factored other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        Map<Polynomial, Power> shared = new LinkedHashMap<>(factors);
        other.factors.forEach(shared::putIfAbsent);
        shared.replaceAll(
                (factor, power) -> new Power(power.base(), Math.min(exponent(factor), other.exponent(factor))));
        Factored common = new Factored(BigFraction.ONE, shared);
        Factored left = divide(common);
        Factored right = other.divide(common);
        Polynomial sum = left.expanded().add(right.expanded());
        if (sum.size() > MOST_TERMS) {
            throw new Polynomial.TooLarge();
        }
        Expr unexpanded = Algebra.add(left.toExpr(part -> false), right.toExpr(part -> false));
        return common.multiply(
                sum.size() > 1 && Exprs.size(unexpanded) < Exprs.size(of(sum).toExpr(part -> false))
                        ? new Factored(BigFraction.ONE, Map.of(sum, new Power(unexpanded, 1)))
                        : of(sum));
    }

    private int exponent(Polynomial factor) {
        Power power = factors.get(factor);
        return power == null ? 0 : power.exponent();
    }

    private Polynomial expanded() {
        Polynomial product = Polynomial.constant(number);
        for (Map.Entry<Polynomial, Power> factor : factors.entrySet()) {
            for (int i = 0; i < factor.getValue().exponent(); i++) {
                product = product.multiply(factor.getKey());
            }
        }
        return product;
    }

    /** As one fraction: parameters before sums of them, and the factors that pass the test last. */
    public Expr toExpr(Predicate<Expr> last) {
        Monomial product = Monomial.ONE;
        for (Power power : factors.values()) {
            product = product.multiply(Monomial.of(power.base(), power.exponent()));
        }
        Comparator<Expr> order =
                Comparator.comparing(last::test).thenComparing(base -> (base instanceof Expr.Name) == last.test(base));
        return new Term(number, product.sorted(order)).toExpr();
    }
}
