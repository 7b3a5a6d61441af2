package org.termwise.report.derivation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hipparchus.special.Gamma;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.algebra.Algebra;
import org.termwise.model.Problem;
import org.termwise.series.PowerSeries;

/**
 * Gives the expressions of a derivation their meaning in numbers. Components are the solver's own; integrals and Laplace
 * transforms are taken by quadrature, so no rule of the derivation is used to check itself.
 */
final class Interpreter {
    private static final double NODE_SPACING = 1.0 / 8;
    private static final int NODES = 30;

    private final Problem problem;
    private final Notation notation;
    private final List<List<PowerSeries>> components;
    private final boolean iterates;
    private final Map<Expr, Double> bound = new HashMap<>();
    private final Map<Expr, Expr> definitions = new HashMap<>();

    /** The weight of each further component in a whole state: the homotopy's parameter, or 1. */
    private double embedding = 1;

    private int lastOfAnEndlessSum;

    /** {@code components} holds, for each index, a series for each state. */
    Interpreter(Problem problem, Notation notation, List<List<PowerSeries>> components, boolean iterates) {
        this.problem = problem;
        this.notation = notation;
        this.components = components;
        this.iterates = iterates;
    }

    void bind(Letter letter, double value) {
        bound.put(notation.letter(letter), value);
    }

    void embed(double parameter) {
        embedding = parameter;
        bind(Letter.EMBEDDING, parameter);
    }

    void sumUpTo(int last) {
        lastOfAnEndlessSum = last;
    }

    void define(Line line) {
        definitions.put(line.left(), line.right());
    }

    /** The value at a time τ after the start. */
    double value(Expr expr, double tau) {
        return Exprs.evaluate(expr, name -> name(name, tau), problem.start() + tau);
    }

    private double name(String name, double tau) {
        Expr leaf = new Expr.Name(name);
        if (definitions.containsKey(leaf)) {
            return value(definitions.get(leaf), tau);
        } else if (bound.containsKey(leaf)) {
            return bound.get(leaf);
        } else if (leaf.equals(notation.letter(Letter.ELAPSED_TIME))) {
            return tau;
        } else if (problem.states().contains(name)) {
            return whole(name, series -> series.at(tau));
        } else if (problem.model().derived().containsKey(name)) {
            return value(problem.model().derived().get(name), tau);
        }
        return notation.meaning(leaf).map(symbol -> symbol(symbol, tau)).orElseGet(() -> problem.parameter(name));
    }

    private double whole(String state, ToDoubleFunction<PowerSeries> measure) {
        int last = components.size() - 1;
        double sum = 0;
        for (int k = last; k >= (iterates ? last : 0); k--) {
            sum = sum * embedding + measure.applyAsDouble(component(state, k));
        }
        return sum;
    }

    private PowerSeries component(String state, int k) {
        return components.get(k).get(problem.states().indexOf(state));
    }

    private double symbol(Symbol symbol, double tau) {
        if (symbol instanceof Symbol.Component component) {
            int k = index(component.index());
            return indexed(component.of(), of -> notation.component(of, k), series -> series.at(tau), k, tau);
        } else if (symbol instanceof Symbol.Transform transform) {
            int k = index(transform.index());
            ToDoubleFunction<PowerSeries> coefficient = series -> series.coefficient(k * problem.orders()[0]);
            return indexed(transform.of(), of -> notation.transform(of, Algebra.number(k)), coefficient, k, tau);
        } else if (symbol instanceof Symbol.Initial initial) {
            return name(initial.of(), 0);
        } else if (symbol instanceof Symbol.Delta delta) {
            return index(delta.index()) == 0 ? 1 : 0;
        } else if (symbol instanceof Symbol.Rate rate) {
            return rate(rate, tau);
        } else if (symbol instanceof Symbol.Integral integral) {
            double order = problem.evaluate(integral.order());
            return quadrature((x, rest) -> Math.pow(rest, order - 1) * value(integral.body(), tau * x))
                    * Math.pow(tau, order)
                    / Gamma.gamma(order);
        } else if (symbol instanceof Symbol.Laplace laplace) {
            // With x = exp(−sτ).
            double s = bound.get(notation.letter(Letter.FREQUENCY));
            return quadrature((x, rest) -> value(laplace.body(), -(x < 0.5 ? Math.log(x) : Math.log1p(-rest)) / s)) / s;
        }
        return sum((Symbol.Sum) symbol, tau);
    }

    /** A state's component is the solver's, a total's is the total of those, and any other must have been shown. */
    private double indexed(
            String of, Function<String, Expr> naming, ToDoubleFunction<PowerSeries> measure, int k, double tau) {
        if (problem.states().contains(of)) {
            return measure.applyAsDouble(component(of, k));
        }
        Expr total = problem.model().derived().get(of);
        if (total == null) {
            return value(Objects.requireNonNull(definitions.get(naming.apply(of)), of + " at " + k), tau);
        }
        return Exprs.evaluate(
                total,
                name -> problem.parameters().containsKey(name)
                        ? problem.parameter(name)
                        : value(naming.apply(name), tau),
                0);
    }

    private double rate(Symbol.Rate rate, double tau) {
        double order = problem.evaluate(rate.order());
        ToDoubleFunction<PowerSeries> caputo = series -> series.terms().stream()
                .filter(term -> term.power() > 0)
                .mapToDouble(term -> term.coefficient()
                        * Gamma.gamma(term.power() + 1)
                        / Gamma.gamma(term.power() + 1 - order)
                        * Math.pow(tau, term.power() - order))
                .sum();
        return notation.meaning(rate.body()).orElse(null) instanceof Symbol.Component component
                ? caputo.applyAsDouble(component(component.of(), index(component.index())))
                : whole(((Expr.Name) rate.body()).name(), caputo);
    }

    private double sum(Symbol.Sum sum, double tau) {
        Expr index = new Expr.Name(sum.index());
        Double outer = bound.get(index);
        int last = sum.last().map(this::index).orElse(lastOfAnEndlessSum);
        double total = 0;
        for (int i = 0; i <= last; i++) {
            bound.put(index, (double) i);
            total += value(sum.body(), tau);
        }
        bound.compute(index, (unused, inner) -> outer);
        return total;
    }

    private int index(Expr index) {
        return (int) value(index, 0);
    }

    /** The tanh-sinh rule on (0, 1), which takes powers at either end in its stride. The integrand gets x and 1 − x. */
    private static double quadrature(DoubleBinaryOperator integrand) {
        double sum = 0;
        for (int i = -NODES; i <= NODES; i++) {
            double u = Math.PI * Math.sinh(i * NODE_SPACING);
            double x = 1 / (1 + Math.exp(-u));
            double rest = 1 / (1 + Math.exp(u));
            sum += Math.PI * Math.cosh(i * NODE_SPACING) * x * rest * integrand.applyAsDouble(x, rest);
        }
        return sum * NODE_SPACING;
    }
}
