package org.termwise.report.derivation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.algebra.Derivative;
import org.termwise.expr.algebra.Monomial;
import org.termwise.expr.algebra.Polynomial;

/**
 * The Adomian polynomials of a model's terms. Aₙ is the coefficient of λⁿ in the term at y = Σ λʲyⱼ, so Aₙ = A′ₙ₋₁/n,
 * where the prime is the derivative in λ at 0, which takes yⱼ to (j + 1)yⱼ₊₁. With transforms in place of components,
 * and the time as one more variable, the same polynomials are the differential transforms of the terms.
 */
final class AdomianPolynomials {
    private final SplitModel model;
    private final Map<Expr, Variable> variables = new HashMap<>();
    private final Map<Monomial, List<Optional<Derived>>> known = new HashMap<>();
    private final Map<Expr, Optional<Polynomial>> primes = new HashMap<>();

    private record Variable(String quantity, int index) {}

    private record Derived(Polynomial value, Expr written) {}

    AdomianPolynomials(SplitModel model) {
        this.model = model;
    }

    /** A term's polynomial Aₙ, multiplied out; empty if it is too long to read, or has no closed form. */
    Optional<Expr> of(Monomial term, int n) {
        List<Optional<Derived>> family = known.computeIfAbsent(term, unused -> new ArrayList<>());
        while (family.size() <= n) {
            family.add(next(term, family));
        }
        return family.get(n).map(Derived::written);
    }

    /** An equation's right-hand side at one power of the parameter; empty if a polynomial is. */
    Optional<Expr> rightSide(Equation equation, int power, boolean forced) {
        if (equation.coefficients().keySet().stream()
                .anyMatch(term -> of(term, power).isEmpty())) {
            return Optional.empty();
        }
        Function<Monomial, Expr> polynomial = term -> of(term, power).orElseThrow();
        return Optional.of(forced ? equation.whole(polynomial) : equation.rest(polynomial));
    }

    private Optional<Derived> next(Monomial term, List<Optional<Derived>> family) {
        int n = family.size();
        try {
            Optional<Polynomial> next = n == 0
                    ? Optional.of(multiplyOut(model.replace(term.toExpr(), name -> variable(name, 0))))
                    : family.get(n - 1)
                            .flatMap(last -> prime(last.value()))
                            .map(slope -> slope.scale(new BigFraction(1, n)));
            return next.filter(value -> value.size() <= Readability.MOST_TERMS_IN_A_POLYNOMIAL)
                    .map(value -> new Derived(value, written(value)))
                    .filter(derived -> Readability.allowsPolynomial(derived.written()));
        } catch (Polynomial.TooLarge tooLarge) {
            return Optional.empty();
        }
    }

    private Optional<Polynomial> prime(Polynomial polynomial) {
        Polynomial sum = Polynomial.ZERO;
        for (Polynomial.Term term : polynomial.terms()) {
            for (Map.Entry<Expr, Integer> factor : term.monomial().exponents().entrySet()) {
                Optional<Polynomial> inner = primes.computeIfAbsent(factor.getKey(), this::prime);
                if (inner.isEmpty()) {
                    return inner;
                }
                Polynomial outer = Polynomial.term(
                        term.coefficient().multiply(factor.getValue()),
                        term.monomial().multiply(Monomial.of(factor.getKey(), -1)));
                sum = sum.add(outer.multiply(inner.get()));
            }
        }
        return Optional.of(sum);
    }

    /** By the chain rule through every variable of the atom. */
    private Optional<Polynomial> prime(Expr atom) {
        List<Expr> leaves = new ArrayList<>(List.of(Algebra.TIME));
        Exprs.names(atom).forEach(name -> leaves.add(new Expr.Name(name)));
        Polynomial sum = Polynomial.ZERO;
        for (Expr leaf : leaves.stream().filter(this::isVariable).toList()) {
            Optional<Expr> slope = Derivative.of(atom, leaf);
            if (slope.isEmpty()) {
                return Optional.empty();
            }
            sum = sum.add(multiplyOut(slope.get()).multiply(primeOfVariable(leaf)));
        }
        return Optional.of(sum);
    }

    private Polynomial primeOfVariable(Expr leaf) {
        Variable variable = variables.get(leaf);
        if (variable == null) {
            return Polynomial.ONE;
        }
        int next = variable.index() + 1;
        return Polynomial.term(new BigFraction(next), Monomial.of(variable(variable.quantity(), next)));
    }

    /** At the start, if the time is a variable, and with the factors of every term in one order. */
    private Expr written(Polynomial polynomial) {
        Polynomial settled = polynomial;
        if (model.timeIsVariable() && Exprs.hasTime(polynomial.toExpr())) {
            Expr start = Algebra.number(model.notation().start());
            settled = multiplyOut(
                    Exprs.replaceLeaves(polynomial.toExpr(), leaf -> leaf instanceof Expr.Time ? start : leaf));
        }
        return settled.terms().stream()
                .map(term -> new Polynomial.Term(
                        term.coefficient(), term.monomial().sorted(Comparator.comparingInt(this::rank))))
                .sorted(Comparator.comparing(this::place, Arrays::compare))
                .map(Polynomial.Term::toExpr)
                .reduce(Algebra.ZERO, Algebra::add);
    }

    /** Terms stand by the size of their denominator, and then as in a dictionary: S₀I₂ + S₁I₁ + S₂I₀. */
    private int[] place(Polynomial.Term term) {
        Map<Expr, Integer> factors = term.monomial().exponents();
        int below = -factors.values().stream()
                .mapToInt(exponent -> Math.min(exponent, 0))
                .sum();
        IntStream above = factors.keySet().stream()
                .filter(atom -> term.monomial().exponent(atom) > 0 && variables.containsKey(atom))
                .mapToInt(this::rank);
        return IntStream.concat(IntStream.of(below), above).toArray();
    }

    /** Parameters, then variables by quantity and index, then functions of them. */
    private int rank(Expr atom) {
        Variable variable = variables.get(atom);
        if (variable != null) {
            return model.rank(variable.quantity()) * (Readability.LAST_POLYNOMIAL + 1) + variable.index();
        }
        return Exprs.any(atom, this::isVariable) ? Integer.MAX_VALUE : -1;
    }

    private Polynomial multiplyOut(Expr expr) {
        return Sums.multiplyOut(expr, this::isVariable);
    }

    private boolean isVariable(Expr leaf) {
        return leaf instanceof Expr.Time
                ? model.timeIsVariable()
                : leaf instanceof Expr.Name && variables.containsKey(leaf);
    }

    private Expr variable(String quantity, int index) {
        Expr symbol = model.indexed(quantity, index);
        variables.put(symbol, new Variable(quantity, index));
        return symbol;
    }
}
