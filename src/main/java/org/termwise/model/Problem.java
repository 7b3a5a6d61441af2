package org.termwise.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.tape.Tape;

/**
 * A model with values: one initial value problem. Parameters and initial values stay expressions in the parameters,
 * so that {@link #with} carries a change through to whatever depends on it. Immutable and safe to share.
 */
public final class Problem {
    private final Model model;
    private final Map<String, Expr> parameterFormulas;
    private final Map<String, Expr> initialFormulas;
    private final double start;
    private final List<String> states;
    private final Map<String, Double> parameters = new LinkedHashMap<>();
    private final double[] initial;
    private final double[] orders;
    private final Tape rates;
    private final Tape quantities;

    /** The parameters must hold no cycle, and every state needs an initial value. */
    public Problem(Model model, Map<String, Expr> parameterFormulas, Map<String, Expr> initialFormulas, double start) {
        this.model = model;
        this.parameterFormulas = Collections.unmodifiableMap(new LinkedHashMap<>(parameterFormulas));
        this.initialFormulas = Collections.unmodifiableMap(new LinkedHashMap<>(initialFormulas));
        this.start = start;
        states = model.states();
        Map<String, Double> known = new HashMap<>();
        parameterFormulas
                .keySet()
                .forEach(name -> parameters.put(name, resolve(name, parameterFormulas, known, start)));
        initial = valuesByState(initialFormulas);
        orders = valuesByState(model.orders());
        rates = Tape.of(List.copyOf(model.equations().values()), states, model.derived(), parameters);
        List<Expr> names = model.quantities().stream().<Expr>map(Expr.Name::new).toList();
        quantities = Tape.of(names, states, model.derived(), parameters);
    }

    private static double resolve(String name, Map<String, Expr> formulas, Map<String, Double> known, double start) {
        Double value = known.get(name);
        if (value == null) {
            Expr formula = Objects.requireNonNull(formulas.get(name), name);
            value = Exprs.evaluate(formula, other -> resolve(other, formulas, known, start), start);
            known.put(name, value);
        }
        return value;
    }

    private double[] valuesByState(Map<String, Expr> formulas) {
        return states.stream()
                .mapToDouble(state -> evaluate(Objects.requireNonNull(formulas.get(state), state)))
                .toArray();
    }

    /** The same problem with one parameter or initial value set to a number. */
    public Problem with(Input input, double value) {
        return with(Map.of(input, value));
    }

    public Problem with(Map<Input, Double> values) {
        Map<String, Expr> newParameters = new LinkedHashMap<>(parameterFormulas);
        Map<String, Expr> newInitial = new LinkedHashMap<>(initialFormulas);
        values.forEach((input, value) ->
                (input.initial() ? newInitial : newParameters).put(input.name(), Algebra.number(value)));
        return new Problem(model, newParameters, newInitial, start);
    }

    public Model model() {
        return model;
    }

    public List<String> states() {
        return states;
    }

    public int dimension() {
        return states.size();
    }

    /** The time at which the initial values hold. */
    public double start() {
        return start;
    }

    public Map<String, Expr> parameterFormulas() {
        return parameterFormulas;
    }

    public Map<String, Expr> initialFormulas() {
        return initialFormulas;
    }

    public Map<String, Double> parameters() {
        return Collections.unmodifiableMap(parameters);
    }

    public double parameter(String name) {
        return Objects.requireNonNull(parameters.get(name), name);
    }

    public double value(Input input) {
        return input.initial() ? initial[states.indexOf(input.name())] : parameter(input.name());
    }

    /** The value of an expression in the parameters. */
    public double evaluate(Expr expr) {
        return Exprs.evaluate(expr, this::parameter, start);
    }

    public double[] initial() {
        return initial.clone();
    }

    /** The Caputo order of each state. */
    public double[] orders() {
        return orders.clone();
    }

    public boolean isFractional() {
        return Arrays.stream(orders).anyMatch(order -> order != 1);
    }

    /** The order that all states share, if they do. */
    public OptionalDouble commonOrder() {
        return Arrays.stream(orders).allMatch(order -> order == orders[0])
                ? OptionalDouble.of(orders[0])
                : OptionalDouble.empty();
    }

    /** The right-hand sides f(t, y). */
    public Tape rates() {
        return rates;
    }

    /** The states and then the derived quantities, as functions of (t, y). */
    public Tape quantities() {
        return quantities;
    }

    /** Flattens other expressions in the model's names. */
    public Tape tape(List<Expr> expressions) {
        return Tape.of(expressions, states, model.derived(), parameters);
    }
}
