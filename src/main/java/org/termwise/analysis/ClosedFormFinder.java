package org.termwise.analysis;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.termwise.analysis.numeric.Components;
import org.termwise.analysis.symbolic.Cramer;
import org.termwise.analysis.symbolic.Factored;
import org.termwise.analysis.symbolic.Terms;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.algebra.Derivative;
import org.termwise.expr.algebra.Polynomial;
import org.termwise.model.Problem;

/** Derives F, V, the disease-free state and R0 in symbols, and keeps only what agrees with the numbers. */
final class ClosedFormFinder {
    private static final int MOST_INFECTED = 10;
    private static final int MOST_NODES = 1500;
    /** In nodes of the tree: about one line of a page. */
    private static final int SHORT = 75;

    private final Equations equations;
    private final List<String> infected;
    private final List<Sample> samples;
    private final Set<String> empty;

    /** A set that has an R0. */
    record Sample(Problem problem, Map<String, Double> diseaseFree, double r0) {
        double value(String name) {
            Double state = diseaseFree.get(name);
            return state != null ? state : problem.parameter(name);
        }

        boolean agrees(Expr formula, double number) {
            return Math.abs(Exprs.evaluate(formula, this::value, problem.start()) - number) <= 1e-8 * number;
        }
    }

    private ClosedFormFinder(Equations equations, List<String> infected, List<Sample> samples) {
        this.equations = equations;
        this.infected = infected;
        this.samples = samples;
        empty = new HashSet<>(equations.model().states());
        empty.removeIf(state -> samples.stream().anyMatch(sample -> sample.value(state) != 0));
        // A state that is 0 only because some rate is 0 in these sets keeps its place in the formulas.
        List<String> fed;
        do {
            fed = empty.stream()
                    .filter(state -> !infected.contains(state)
                            && !atRest(equations.inlined(state)).isZero())
                    .toList();
            fed.forEach(empty::remove);
        } while (!fed.isEmpty());
    }

    static Optional<ClosedForms> of(
            Equations equations, List<String> infected, List<Expr> infections, List<Sample> samples) {
        int size = equations.model().states().stream()
                .mapToInt(state -> Exprs.size(equations.inlined(state)))
                .sum();
        return samples.isEmpty() || infected.size() > MOST_INFECTED || size > MOST_NODES
                ? Optional.empty()
                : new ClosedFormFinder(equations, infected, samples).derive(infections);
    }

    private Optional<ClosedForms> derive(List<Expr> infections) {
        int n = infected.size();
        Factored[][] f = new Factored[n][];
        Factored[][] v = new Factored[n][];
        for (int i = 0; i < n; i++) {
            Polynomial transitions = Polynomial.of(infections.get(i)).subtract(equations.expanded(infected.get(i)));
            f[i] = slopes(infections.get(i), infected, this::atRest);
            v[i] = slopes(transitions.toExpr(), infected, this::atRest);
        }
        if (!Stream.of(f, v)
                .flatMap(matrix -> written(matrix).stream())
                .flatMap(List::stream)
                .allMatch(ClosedFormFinder::isPlain)) {
            return Optional.empty();
        }
        Map<String, Expr> free = Answer.tried(this::diseaseFree).orElse(Map.of());
        Optional<Expr> r0 = r0(f, v, free).or(() -> free.isEmpty() ? Optional.empty() : r0(f, v, Map.of()));
        return Optional.of(new ClosedForms(written(f), written(v), free, r0));
    }

    /** No time, and no leftover such as 0ᵖ or min(0, c), whose value depends on the set. */
    private static boolean isPlain(Expr formula) {
        return Algebra.is(formula, 0) || !Exprs.any(formula, part -> Algebra.is(part, 0) || part instanceof Expr.Time);
    }

    private Factored atRest(Expr expr) {
        return Factored.of(Terms.without(expr, empty));
    }

    private static Factored[] slopes(Expr rate, List<String> states, Function<Expr, Factored> simplified) {
        return states.stream()
                .map(state -> simplified.apply(Derivative.of(rate, state).orElseThrow()))
                .toArray(Factored[]::new);
    }

    /** Solves the equations without infection that are linear, or like a logistic one linear per head, group by group. */
    private Map<String, Expr> diseaseFree() {
        List<String> states = equations.model().states().stream()
                .filter(state -> !empty.contains(state))
                .toList();
        List<Expr> rates = states.stream()
                .map(state -> written(atRest(equations.inlined(state))))
                .toList();
        BiPredicate<Integer, Integer> holds = (i, j) -> Exprs.mentions(rates.get(i), List.of(states.get(j)));
        Map<String, Expr> solved = new LinkedHashMap<>();
        for (int[] group : Components.of(states.size(), (i, j) -> holds.test(i, j) || holds.test(j, i))) {
            List<String> unknowns = Arrays.stream(group).mapToObj(states::get).toList();
            List<Expr> rows = Arrays.stream(group).mapToObj(rates::get).toList();
            if (group.length <= MOST_INFECTED) {
                Answer.tried(() -> solve(rows, unknowns))
                        .filter(solution -> !solution.isEmpty())
                        .or(() -> Answer.tried(() -> solve(perHead(rows, unknowns), unknowns)))
                        .ifPresent(solved::putAll);
            }
        }
        return solved;
    }

    /** Each rate that vanishes with its own state, divided by that state. */
    private List<Expr> perHead(List<Expr> rates, List<String> states) {
        return IntStream.range(0, rates.size())
                .mapToObj(i -> Factored.of(Terms.without(rates.get(i), List.of(states.get(i))))
                                .isZero()
                        ? written(Factored.of(Algebra.divide(rates.get(i), new Expr.Name(states.get(i)))))
                        : rates.get(i))
                .toList();
    }

    private Map<String, Expr> solve(List<Expr> rates, List<String> unknowns) {
        Factored[][] matrix = rates.stream()
                .map(rate -> slopes(Algebra.negate(rate), unknowns, Factored::of))
                .toArray(Factored[][]::new);
        Factored[] inflows = rates.stream()
                .map(rate -> Factored.of(Terms.without(rate, unknowns)))
                .toArray(Factored[]::new);
        Factored[] solution = new Cramer().solve(matrix, inflows);
        Map<String, Expr> solved = new LinkedHashMap<>();
        for (int i = 0; i < solution.length; i++) {
            String state = unknowns.get(i);
            Expr formula = written(solution[i]);
            if (Exprs.size(formula) > SHORT
                    || !isPlain(formula)
                    || Exprs.mentions(formula, unknowns)
                    || !samples.stream().allMatch(sample -> sample.agrees(formula, sample.value(state)))) {
                return Map.of();
            }
            solved.put(state, formula);
        }
        return solved;
    }

    private Optional<Expr> r0(Factored[][] f, Factored[][] v, Map<String, Expr> free) {
        return Answer.tried(() -> new RadiusFormula(samples.get(0)::value, this::written)
                        .of(substituted(f, free), substituted(v, free)))
                .flatMap(formula -> formula)
                .filter(formula -> Exprs.size(formula) <= SHORT
                        && samples.stream().allMatch(sample -> sample.agrees(formula, sample.r0())));
    }

    private Factored[][] substituted(Factored[][] matrix, Map<String, Expr> free) {
        return written(matrix).stream()
                .map(row -> row.stream()
                        .map(entry -> Factored.of(Exprs.inline(entry, free)))
                        .toArray(Factored[]::new))
                .toArray(Factored[][]::new);
    }

    private List<List<Expr>> written(Factored[][] matrix) {
        return Arrays.stream(matrix)
                .map(row -> Arrays.stream(row).map(this::written).toList())
                .toList();
    }

    private Expr written(Factored value) {
        return value.toExpr(equations.terms()::varies);
    }
}
