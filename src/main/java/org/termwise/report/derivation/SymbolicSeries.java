package org.termwise.report.derivation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.algebra.Polynomial;

/**
 * A finite sum of c τᵖ/Γ(p + 1), with both c and p in symbols. In this basis an integral of order α only adds α to p,
 * and the Laplace transform of a term is c/sᵖ⁺¹.
 *
 * @param terms the coefficient of each exponent; none is 0
 */
record SymbolicSeries(Map<Polynomial, Polynomial> terms) {
    static final SymbolicSeries ZERO = new SymbolicSeries(Map.of());
    static final SymbolicSeries ELAPSED = new SymbolicSeries(Map.of(Polynomial.ONE, Polynomial.ONE));

    private static final int MOST_TERMS = 16;
    private static final int LARGEST_FACTORIAL = 10;

    SymbolicSeries {
        terms = new LinkedHashMap<>(terms);
        terms.values().removeIf(Polynomial::isZero);
        if (terms.size() > MOST_TERMS) {
            throw new Polynomial.TooLarge();
        }
    }

    static SymbolicSeries constant(Polynomial value) {
        return new SymbolicSeries(Map.of(Polynomial.ZERO, value));
    }

    /** τᵖ. */
    static SymbolicSeries power(Polynomial p) {
        return new SymbolicSeries(Map.of(p, Polynomial.of(factorial(p))));
    }

    Optional<Polynomial> asConstant() {
        return terms.keySet().stream().allMatch(Polynomial::isZero)
                ? Optional.of(terms.getOrDefault(Polynomial.ZERO, Polynomial.ZERO))
                : Optional.empty();
    }

    SymbolicSeries add(SymbolicSeries other) {
        Map<Polynomial, Polynomial> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((exponent, coefficient) -> sum.merge(exponent, coefficient, Polynomial::add));
        return new SymbolicSeries(sum);
    }

    SymbolicSeries multiply(SymbolicSeries other) {
        Map<Polynomial, Polynomial> product = new LinkedHashMap<>();
        terms.forEach((p, a) -> other.terms.forEach(
                (q, b) -> product.merge(p.add(q), binomial(p, q).multiply(a).multiply(b), Polynomial::add)));
        return new SymbolicSeries(product);
    }

    private static Polynomial binomial(Polynomial p, Polynomial q) {
        return p.isZero() || q.isZero()
                ? Polynomial.ONE
                : Polynomial.of(Algebra.divide(factorial(p.add(q)), Algebra.multiply(factorial(p), factorial(q))));
    }

    /** Γ(p + 1), as a number for a small whole p. */
    private static Expr factorial(Polynomial p) {
        return p.asConstant()
                .filter(BigFraction::isInteger)
                .filter(whole -> whole.signum() >= 0 && whole.doubleValue() <= LARGEST_FACTORIAL)
                .map(whole -> Algebra.number(
                        IntStream.rangeClosed(1, whole.intValue()).reduce(1, (x, y) -> x * y)))
                .orElseGet(() -> Sums.factorial(p.toExpr()));
    }

    SymbolicSeries integrate(Expr order) {
        Polynomial shift = Polynomial.of(order);
        Map<Polynomial, Polynomial> integral = new LinkedHashMap<>();
        terms.forEach((exponent, coefficient) -> integral.put(exponent.add(shift), coefficient));
        return new SymbolicSeries(integral);
    }

    /** The same series with its terms in ascending order, counting each symbolic order as a little less than 1. */
    SymbolicSeries ascending() {
        Map<Polynomial, Polynomial> sorted = new LinkedHashMap<>();
        terms.entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        term -> Exprs.evaluate(term.getKey().toExpr(), name -> 0.99, 0)))
                .forEach(term -> sorted.put(term.getKey(), term.getValue()));
        return new SymbolicSeries(sorted);
    }

    Expr inTime(Expr elapsed) {
        return written((p, c) ->
                Algebra.multiply(c, Algebra.divide(Algebra.power(elapsed, Sums.exponent(p)), factorial(p))));
    }

    Expr inFrequency(Expr s) {
        return written((p, c) -> Algebra.divide(c, Algebra.power(s, Sums.exponent(p.add(Polynomial.ONE)))));
    }

    private Expr written(BiFunction<Polynomial, Expr, Expr> writing) {
        return terms.entrySet().stream()
                .map(term -> writing.apply(term.getKey(), term.getValue().toExpr()))
                .reduce(Algebra.ZERO, Algebra::add);
    }
}
