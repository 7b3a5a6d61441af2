package org.termwise.analysis.symbolic;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.termwise.analysis.numeric.Budget;
import org.termwise.analysis.numeric.Matrices;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.algebra.Monomial;
import org.termwise.expr.algebra.Polynomial;
import org.termwise.expr.algebra.Polynomial.Term;
import org.termwise.model.Model;
import org.termwise.model.Problem;

/** Reads the terms of a polynomial as a coefficient in the parameters times a part that varies. */
public final class Terms {
    private static final long COST_OF_TERM = 2000;

    private final Set<String> quantities;

    public Terms(Model model) {
        quantities = new HashSet<>(model.states());
        model.derived().keySet().stream()
                .filter(name -> varies(Exprs.inline(new Expr.Name(name), model.derived())))
                .forEach(quantities::add);
    }

    /** Whether the expression holds a state or the time, directly or through a derived quantity. */
    public boolean varies(Expr expr) {
        return Exprs.any(
                expr,
                part -> part instanceof Expr.Time
                        || (part instanceof Expr.Name name && quantities.contains(name.name())));
    }

    public Monomial varyingPart(Term term) {
        return term.monomial().only(this::varies);
    }

    /** The term without its varying part. */
    public Term coefficient(Term term) {
        return new Term(term.coefficient(), term.monomial().only(atom -> !varies(atom)));
    }

    private double value(Term term, Problem problem) {
        return problem.evaluate(
                Exprs.inline(coefficient(term).toExpr(), problem.model().derived()));
    }

    /** Like terms collected at a set's values, without those that vanish. */
    public Map<Monomial, Double> collect(Polynomial polynomial, Problem problem) {
        Map<Monomial, Double> collected = new LinkedHashMap<>();
        for (Term term : polynomial.terms()) {
            collected.merge(varyingPart(term), value(term, problem), (a, b) -> Matrices.difference(a, -b));
        }
        collected.values().removeIf(value -> value == 0);
        return collected;
    }

    /** The same, paid for. */
    public Map<Monomial, Double> collect(Polynomial polynomial, Problem problem, Budget budget) {
        budget.spend(COST_OF_TERM * polynomial.size());
        return collect(polynomial, problem);
    }

    /** The shortest of three spellings: with common factors out of all terms, of like terms, or of those over one denominator. */
    public Expr written(Polynomial polynomial) {
        return Stream.<Function<Term, Monomial>>of(
                        term -> Monomial.ONE,
                        this::varyingPart,
                        term -> term.monomial().only(atom -> term.monomial().exponent(atom) < 0))
                .map(key -> grouped(polynomial, key).values().stream()
                        .map(part -> Factored.of(part).toExpr(this::varies))
                        .reduce(Algebra.ZERO, Algebra::add))
                .min(Comparator.comparingInt(Exprs::size))
                .orElseThrow();
    }

    /** The sum of the terms with each key, in order of first appearance. */
    public static <K> Map<K, Polynomial> grouped(Polynomial polynomial, Function<Term, K> key) {
        return polynomial.terms().stream()
                .collect(Collectors.groupingBy(
                        key, LinkedHashMap::new, Collectors.collectingAndThen(Collectors.toList(), Polynomial::sum)));
    }

    /** The expression with the named quantities at 0. */
    public static Expr without(Expr expr, Collection<String> names) {
        return Exprs.replaceLeaves(
                expr, leaf -> leaf instanceof Expr.Name name && names.contains(name.name()) ? Algebra.ZERO : leaf);
    }
}
