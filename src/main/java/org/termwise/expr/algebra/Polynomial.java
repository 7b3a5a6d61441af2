package org.termwise.expr.algebra;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.termwise.expr.Expr;

/**
 * An expression multiplied out, with like terms collected: a sum of monomials with exact rational coefficients, in
 * order of first appearance. An atom is a name, the time, or a part that cannot be multiplied out, such as a sum in a
 * denominator, a real power or a function. Any operation may give up with {@link TooLarge}.
 */
public final class Polynomial {
    public static final Polynomial ZERO = new Polynomial(new LinkedHashMap<>());
    public static final Polynomial ONE = constant(BigFraction.ONE);

    /** The most terms that a polynomial holds. */
    public static final int MOST_TERMS = 1000;

    private static final int MOST_PRODUCTS = 50_000;
    private static final int MOST_BITS = 8192;

    private final Map<Monomial, BigFraction> coefficients;

    private Polynomial(Map<Monomial, BigFraction> coefficients) {
        coefficients.values().removeIf(coefficient -> coefficient.signum() == 0);
        this.coefficients = coefficients;
    }

    /** The result would pass the limit on terms, digits or work. */
    public static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1;

        public TooLarge() {
            super("past the limit on the size of a formula");
        }
    }

    public record Term(BigFraction coefficient, Monomial monomial) {
        /** Decimals that a person typed stay decimals; halves, thirds and the like become fractions. */
        public Expr toExpr() {
            BigFraction size = coefficient.abs();
            BigInteger below = size.getDenominator();
            boolean decimal = below.mod(BigInteger.valueOf(5)).signum() == 0
                    && BigInteger.TEN.pow(20).mod(below).signum() == 0;
            boolean fraction =
                    !decimal && below.bitLength() <= 24 && size.getNumerator().bitLength() <= 24;
            Expr unsigned = fraction
                    ? monomial.toExpr(
                            Algebra.number(size.getNumerator().doubleValue()), Algebra.number(below.doubleValue()))
                    : monomial.toExpr(
                            Algebra.number(size.bigDecimalValue(700, RoundingMode.HALF_EVEN)
                                    .doubleValue()),
                            Algebra.ONE);
            return coefficient.signum() < 0 ? Algebra.negate(unsigned) : unsigned;
        }
    }

    /** Multiplies an expression out. A number counts as the decimal that it is written as. */
    public static Polynomial of(Expr expr) {
        return of(expr, part -> false);
    }

    /** Multiplies an expression out, but for the sums that pass the test: they stay whole, as atoms. */
    public static Polynomial of(Expr expr, Predicate<Expr> keptWhole) {
        return new Expansion(keptWhole).of(expr);
    }

    /** The expression multiplied out; empty if that is too large. */
    public static Optional<Polynomial> tryOf(Expr expr) {
        try {
            return Optional.of(of(expr));
        } catch (TooLarge tooLarge) {
            return Optional.empty();
        }
    }

    public static Polynomial constant(BigFraction value) {
        return term(value, Monomial.ONE);
    }

    public static Polynomial atom(Expr atom) {
        return term(BigFraction.ONE, Monomial.of(atom));
    }

    public static Polynomial term(BigFraction coefficient, Monomial monomial) {
        return sum(List.of(new Term(coefficient, monomial)));
    }

    public static Polynomial sum(List<Term> terms) {
        Map<Monomial, BigFraction> sum = new LinkedHashMap<>();
        terms.forEach(term -> collect(sum, term.monomial(), term.coefficient()));
        return new Polynomial(sum);
    }

    private static void collect(Map<Monomial, BigFraction> sum, Monomial monomial, BigFraction coefficient) {
        BigFraction total = sum.merge(monomial, coefficient, BigFraction::add);
        if (sum.size() > MOST_TERMS
                || total.getNumerator().bitLength() + total.getDenominator().bitLength() > MOST_BITS) {
            throw new TooLarge();
        }
    }

    public List<Term> terms() {
        List<Term> terms = new ArrayList<>(size());
        coefficients.forEach((monomial, coefficient) -> terms.add(new Term(coefficient, monomial)));
        return terms;
    }

    public int size() {
        return coefficients.size();
    }

    public boolean isZero() {
        return coefficients.isEmpty();
    }

    /** The value, if there is no atom. */
    public Optional<BigFraction> asConstant() {
        if (isZero()) {
            return Optional.of(BigFraction.ZERO);
        }
        return size() == 1 ? Optional.ofNullable(coefficients.get(Monomial.ONE)) : Optional.empty();
    }

    /** The sum of the terms that pass the test. */
    public Polynomial only(Predicate<Term> test) {
        return sum(terms().stream().filter(test).toList());
    }

    public Polynomial add(Polynomial other) {
        Map<Monomial, BigFraction> sum = new LinkedHashMap<>(coefficients);
        other.coefficients.forEach((monomial, coefficient) -> collect(sum, monomial, coefficient));
        return new Polynomial(sum);
    }

    public Polynomial subtract(Polynomial other) {
        return add(other.negate());
    }

    public Polynomial negate() {
        return scale(BigFraction.MINUS_ONE);
    }

    public Polynomial scale(BigFraction factor) {
        return multiply(constant(factor));
    }

    public Polynomial multiply(Polynomial other) {
        if (size() * other.size() > MOST_PRODUCTS) {
            throw new TooLarge();
        }
        Map<Monomial, BigFraction> product = new LinkedHashMap<>();
        coefficients.forEach((left, a) ->
                other.coefficients.forEach((right, b) -> collect(product, left.multiply(right), a.multiply(b))));
        return new Polynomial(product);
    }

    /** The terms in order, each as one fraction. */
    public Expr toExpr() {
        return terms().stream().map(Term::toExpr).reduce(Algebra.ZERO, Algebra::add);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial that && coefficients.equals(that.coefficients);
    }

    @Override
    public int hashCode() {
        return coefficients.hashCode();
    }

    @Override
    public String toString() {
        return coefficients.toString();
    }
}
