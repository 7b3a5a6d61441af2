package org.termwise.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.termwise.analysis.Positivity.Status;
import org.termwise.analysis.Positivity.Witness;
import org.termwise.analysis.numeric.Budget;
import org.termwise.analysis.numeric.Field;
import org.termwise.analysis.symbolic.Factored;
import org.termwise.analysis.symbolic.Interval;
import org.termwise.analysis.symbolic.Terms;
import org.termwise.expr.Decimals;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.algebra.Polynomial;
import org.termwise.expr.tape.Tape;
import org.termwise.model.Model;
import org.termwise.model.Problem;

/** Bounds each state's rate where that state is 0, and looks for a counterexample where the bound is negative. */
final class PositivityCheck {
    /** The powers of ten that a witness may hold, the plainest first. */
    private static final int[] EXPONENTS = {0, 1, 2, 3, 4, 6, -1, -2, -3, 9, -6, 12, 15};

    private static final long COST_OF_NODE = 100;
    private static final int MOST_TERMS_SHOWN = 300;
    private static final int TIMES = 23;
    private static final int RANDOM_POINTS = 300;

    private final Equations equations;
    private final List<String> states;
    private final Map<String, Expr> boundaries = new LinkedHashMap<>();
    private final Map<String, Optional<Polynomial>> expanded = new HashMap<>();

    PositivityCheck(Equations equations) {
        this.equations = equations;
        states = equations.model().states();
        states.forEach(state -> boundaries.put(state, Terms.without(equations.inlined(state), List.of(state))));
    }

    /** Each state's rate where that state is 0, in the study's own derived quantities. */
    Map<String, Expr> rates() {
        Model model = equations.model();
        Map<String, Expr> rates = new LinkedHashMap<>();
        Budget shown = new Budget(MOST_TERMS_SHOWN);
        model.equations().forEach((state, rate) -> {
            Polynomial boundary = Polynomial.of(Terms.without(rate, List.of(state)));
            shown.spend(boundary.size());
            rates.put(state, Factored.gainsFirst(boundary).toExpr());
        });
        return rates;
    }

    Positivity in(Problem problem, double end, Budget budget) {
        List<String> unproved = new ArrayList<>();
        boundaries.forEach((state, rate) -> {
            budget.spend(COST_OF_NODE * Exprs.size(rate));
            if (!isDefined(rate, problem) || !isNonNegative(state, rate, problem, budget)) {
                unproved.add(state);
            }
        });
        Optional<Witness> witness =
                Answer.tried(() -> witness(unproved, problem, end, budget)).flatMap(found -> found);
        Status status = witness.isPresent() ? Status.VIOLATED : unproved.isEmpty() ? Status.PROVED : Status.UNKNOWN;
        return new Positivity(status, List.copyOf(unproved), witness);
    }

    /** Multiplying out takes 0/0 for 0, as in −y/(K + y) with K = 0. */
    private boolean isDefined(Expr rate, Problem problem) {
        ToDoubleFunction<String> values = name ->
                boundaries.containsKey(name) ? 0.3 + 1 / (Math.PI + states.indexOf(name)) : problem.parameter(name);
        return Double.isFinite(Exprs.evaluate(rate, values, problem.start() + 1 / Math.E));
    }

    /** As written, which suits β(1 + ε cos t), or else with like terms collected. */
    private boolean isNonNegative(String state, Expr rate, Problem problem, Budget budget) {
        Function<Expr, Interval> ranges = leaf -> !(leaf instanceof Expr.Name name)
                ? Interval.from(problem.start())
                : boundaries.containsKey(name.name())
                        ? Interval.from(0)
                        : Interval.point(problem.parameter(name.name()));
        if (Interval.of(rate, ranges).low() >= 0) {
            return true;
        }
        // After one rate that is too large to multiply out, no other is tried.
        boolean hopeless = expanded.containsValue(Optional.empty());
        Optional<Polynomial> terms =
                expanded.computeIfAbsent(state, unused -> hopeless ? Optional.empty() : Polynomial.tryOf(rate));
        return terms.isPresent()
                && equations.terms().collect(terms.get(), problem, budget).entrySet().stream()
                                .map(term -> Interval.of(term.getKey().toExpr(), ranges)
                                        .times(Interval.point(term.getValue())))
                                .reduce(Interval.point(0), Interval::plus)
                                .low()
                        >= 0;
    }

    private Optional<Witness> witness(List<String> suspects, Problem problem, double end, Budget budget) {
        for (String state : suspects) {
            Tape tape = problem.tape(List.of(equations.inlined(state)));
            boolean timed = new Field(tape, problem.start(), budget).dependsOnTime();
            List<double[]> points = candidates(state, budget);
            for (int k = 0; k <= (timed ? TIMES : 0); k++) {
                double time =
                        Decimals.rounded((end - problem.start()) * k / TIMES, 3).doubleValue() + problem.start();
                Field field = new Field(tape, time, budget);
                for (double[] point : points) {
                    double rate = field.rates(point)[0];
                    if (rate < 0 && Double.isFinite(rate) && !field.isAtRest(point)) {
                        return Optional.of(new Witness(
                                state, timed ? OptionalDouble.of(time) : OptionalDouble.empty(), named(point), rate));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** No other state, then one at a time, then all of them, then seeded mixtures. */
    private List<double[]> candidates(String state, Budget budget) {
        int[] others = Exprs.names(equations.inlined(state)).stream()
                .filter(name -> !name.equals(state))
                .mapToInt(states::indexOf)
                .filter(index -> index >= 0)
                .toArray();
        budget.spend((long) states.size() * (RANDOM_POINTS + EXPONENTS.length * others.length));
        List<double[]> points = new ArrayList<>();
        points.add(new double[states.size()]);
        for (int exponent : EXPONENTS) {
            double[] all = new double[states.size()];
            for (int other : others) {
                double[] one = new double[states.size()];
                one[other] = StrictMath.pow(10, exponent);
                all[other] = one[other];
                points.add(one);
            }
            points.add(all);
        }
        Random random = new Random(1);
        for (int count = 0; count < RANDOM_POINTS && others.length > 0; count++) {
            double[] point = new double[states.size()];
            for (int other : others) {
                int digit = Math.max(0, random.nextInt(13) - 3);
                point[other] = digit * StrictMath.pow(10, EXPONENTS[random.nextInt(EXPONENTS.length)]);
            }
            points.add(point);
        }
        return points;
    }

    private Map<String, Double> named(double[] point) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int i = 0; i < point.length; i++) {
            if (point[i] != 0) {
                named.put(states.get(i), point[i]);
            }
        }
        return named;
    }
}
