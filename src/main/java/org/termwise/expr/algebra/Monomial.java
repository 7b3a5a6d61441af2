package org.termwise.expr.algebra;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;

/**
 * A product of atoms, each to a whole power other than 0. The atoms keep their order of first appearance, which has
 * no bearing on equality.
 */
public final class Monomial {
    public static final Monomial ONE = new Monomial(new LinkedHashMap<>());

    private static final int LARGEST_EXPONENT = 1_000_000;

    private final Map<Expr, Integer> exponents;
    private final int hash;

    private Monomial(Map<Expr, Integer> exponents) {
        this.exponents = Collections.unmodifiableMap(exponents);
        int sum = 0;
        for (Map.Entry<Expr, Integer> factor : exponents.entrySet()) {
            // Scrambled, or S₀I₂ and S₁I₁ would collide: the hashes of numbered names are evenly spaced.
            int scrambled = factor.getKey().hashCode() * 0x9E3779B9;
            sum += (scrambled ^ (scrambled >>> 15)) * 0x85EBCA6B * factor.getValue();
        }
        hash = sum;
    }

    public static Monomial of(Expr atom) {
        return of(atom, 1);
    }

    public static Monomial of(Expr atom, int exponent) {
        return exponent == 0 ? ONE : new Monomial(Map.of(atom, exponent));
    }

    /** The exponent of each atom, in order. */
    public Map<Expr, Integer> exponents() {
        return exponents;
    }

    public int exponent(Expr atom) {
        return exponents.getOrDefault(atom, 0);
    }

    public Monomial multiply(Monomial other) {
        if (exponents.isEmpty() || other.exponents.isEmpty()) {
            return exponents.isEmpty() ? other : this;
        }
        Map<Expr, Integer> product = new LinkedHashMap<>(exponents);
        other.exponents.forEach((atom, exponent) -> {
            if (Math.abs(product.merge(atom, exponent, Integer::sum)) > LARGEST_EXPONENT) {
                throw new Polynomial.TooLarge();
            }
            product.remove(atom, 0);
        });
        return new Monomial(product);
    }

    /** The product of the factors whose atom passes the test. */
    public Monomial only(Predicate<Expr> test) {
        Map<Expr, Integer> kept = new LinkedHashMap<>(exponents);
        kept.keySet().removeIf(test.negate());
        return new Monomial(kept);
    }

    /** The same product, written in another order. */
    public Monomial sorted(Comparator<Expr> order) {
        Map<Expr, Integer> sorted = new LinkedHashMap<>();
        exponents.keySet().stream().sorted(order).forEach(atom -> sorted.put(atom, exponent(atom)));
        return new Monomial(sorted);
    }

    /** Whether any atom holds one of the names. */
    public boolean mentions(Collection<String> names) {
        return exponents.keySet().stream().anyMatch(atom -> Exprs.mentions(atom, names));
    }

    public Expr toExpr() {
        return toExpr(Algebra.ONE, Algebra.ONE);
    }

    /** As one fraction, with the given factors first above and below the line. */
    Expr toExpr(Expr numerator, Expr denominator) {
        Expr above = numerator;
        Expr below = denominator;
        for (Map.Entry<Expr, Integer> factor : exponents.entrySet()) {
            Expr power = Algebra.power(factor.getKey(), Algebra.number(Math.abs(factor.getValue())));
            if (factor.getValue() > 0) {
                above = Algebra.multiply(above, power);
            } else {
                below = Algebra.multiply(below, power);
            }
        }
        return Algebra.divide(above, below);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Monomial that && hash == that.hash && exponents.equals(that.exponents);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return exponents.toString();
    }
}
