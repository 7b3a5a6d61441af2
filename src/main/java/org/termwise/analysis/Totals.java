package org.termwise.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.termwise.analysis.symbolic.Factored;
import org.termwise.analysis.symbolic.Terms;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.Operator;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.algebra.Monomial;
import org.termwise.expr.algebra.Polynomial;
import org.termwise.expr.algebra.Polynomial.Term;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;
import org.termwise.model.Input;
import org.termwise.model.Model;
import org.termwise.model.Problem;
import org.termwise.study.Study;

/** Adds up the equations of each group of states, and writes the result in the group's total. */
final class Totals {
    private final Study study;
    private final Equations equations;
    private final Terms terms;
    private final Map<String, Polynomial> sums;

    private Totals(Study study, Equations equations) {
        this.study = study;
        this.equations = equations;
        terms = equations.terms();
        sums = sumsOfStates(study.model());
    }

    static List<Total> of(Study study, Equations equations, Flows flows) {
        Totals totals = new Totals(study, equations);
        List<List<String>> groups =
                flows.groups().stream().filter(group -> group.size() > 1).toList();
        return IntStream.range(0, groups.size())
                .mapToObj(i -> totals.total(groups.get(i), groups.size() == 1 ? "" : "_" + (i + 1)))
                .toList();
    }

    /** The derived quantities that just add states up. */
    static Map<String, Polynomial> sumsOfStates(Model model) {
        Map<String, Polynomial> sums = new LinkedHashMap<>();
        Predicate<Expr> allowed = part -> part instanceof Expr.Name name
                ? model.equations().containsKey(name.name())
                : part instanceof Expr.Binary sum && sum.operator() == Operator.ADD;
        model.derived().forEach((name, definition) -> {
            Expr inlined = Exprs.inline(definition, model.derived());
            if (!Exprs.any(inlined, allowed.negate())) {
                sums.put(name, Polynomial.of(inlined));
            }
        });
        return sums;
    }

    private Total total(List<String> group, String index) {
        Polynomial sum = add(group, state -> Polynomial.atom(new Expr.Name(state)));
        String name = sums.keySet().stream()
                .filter(derived -> sum.equals(sums.get(derived)))
                .findFirst()
                .orElseGet(() -> unusedName(index));
        if (!study.sets().values().stream().allMatch(problem -> hasOneOrder(problem, group))) {
            return new Total(name, group, Optional.empty(), List.of());
        }
        Polynomial inlined = add(group, equations::expanded);
        Polynomial written = add(group, this::asWritten);
        Polynomial excess = Polynomial.atom(new Expr.Name(name)).subtract(sum);
        Polynomial rate = inTotal(inlined.size() < written.size() ? inlined : written, group, excess);
        Polynomial whole = inTotal(inlined, group, excess);
        List<String> constantIn = study.sets().keySet().stream()
                .filter(set -> isConstant(inlined, whole, name, group, study.set(set)))
                .toList();
        return new Total(name, group, Optional.of(collected(rate, name)), constantIn);
    }

    private static Polynomial add(List<String> group, Function<String, Polynomial> part) {
        return group.stream().map(part).reduce(Polynomial.ZERO, Polynomial::add);
    }

    /** Compared as they are typeset, since N1 looks like N_1. */
    private String unusedName(String index) {
        Set<Formula> used = Stream.concat(
                        study.model().quantities().stream(), study.base().parameters().keySet().stream())
                .map(Formulas::name)
                .collect(Collectors.toSet());
        return Stream.concat(Stream.of("N", "T", "M"), Stream.iterate("Total", name -> name + "N"))
                .map(letter -> letter + index)
                .filter(name -> !used.contains(Formulas.name(name)))
                .findFirst()
                .orElseThrow();
    }

    private static boolean hasOneOrder(Problem problem, List<String> group) {
        return group.stream()
                        .map(state -> problem.orders()[problem.states().indexOf(state)])
                        .distinct()
                        .count()
                == 1;
    }

    /** With the study's derived quantities, but for a plain multiple of a sum, whose states may cancel. */
    private Polynomial asWritten(String state) {
        Polynomial result = Polynomial.ZERO;
        for (Term term : Polynomial.of(
                        Objects.requireNonNull(study.model().equations().get(state)))
                .terms()) {
            Polynomial sum = terms.varyingPart(term).toExpr() instanceof Expr.Name name ? sums.get(name.name()) : null;
            result = result.add(
                    sum == null
                            ? Polynomial.sum(List.of(term))
                            : sum.multiply(Polynomial.sum(List.of(terms.coefficient(term)))));
        }
        return result;
    }

    /** Adds multiples of N − S − I − R, which is 0, wherever that leaves fewer terms: −μS − μI − μR becomes −μN. */
    private Polynomial inTotal(Polynomial rate, List<String> group, Polynomial excess) {
        Polynomial shortest = rate;
        for (Term term : rate.terms()) {
            Optional<Expr> state = group.stream()
                    .<Expr>map(Expr.Name::new)
                    .filter(name -> terms.varyingPart(term).equals(Monomial.of(name)))
                    .findFirst();
            if (state.isPresent()) {
                Polynomial other = shortest.add(excess.multiply(Polynomial.sum(List.of(terms.coefficient(term)))));
                shortest = other.size() < shortest.size() ? other : shortest;
            }
        }
        return shortest;
    }

    /** The constants, then the total, then the rest, with like terms together. */
    private Expr collected(Polynomial rate, String name) {
        Expr total = new Expr.Name(name);
        Predicate<Expr> varies = atom -> atom.equals(total) || terms.varies(atom);
        Map<Monomial, Polynomial> alike = new LinkedHashMap<>();
        alike.put(Monomial.ONE, Polynomial.ZERO);
        alike.put(Monomial.of(total), Polynomial.ZERO);
        alike.putAll(Terms.grouped(rate, term -> term.monomial().only(varies)));
        Expr result = Factored.gainsFirst(Objects.requireNonNull(alike.remove(Monomial.ONE)))
                .toExpr();
        for (Polynomial part : alike.values()) {
            result = Algebra.add(result, Factored.of(part).toExpr(varies));
        }
        return result;
    }

    /** Either every term cancels at the set's values, or N′ = a + bN and the total starts where that is 0. */
    private boolean isConstant(Polynomial inlined, Polynomial whole, String name, List<String> group, Problem problem) {
        if (terms.collect(inlined, problem).isEmpty()) {
            return true;
        }
        double start = group.stream()
                .mapToDouble(state -> problem.value(Input.initialValue(state)))
                .sum();
        Expr total = new Expr.Name(name);
        List<Term> atStart = new ArrayList<>();
        for (Term term : whole.terms()) {
            Monomial number = Monomial.of(Algebra.number(start), term.monomial().exponent(total));
            atStart.add(new Term(
                    term.coefficient(),
                    term.monomial().only(atom -> !atom.equals(total)).multiply(number)));
        }
        return terms.collect(Polynomial.sum(atStart), problem).isEmpty();
    }
}
