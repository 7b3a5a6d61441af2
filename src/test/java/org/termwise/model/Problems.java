package org.termwise.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.termwise.expr.Expr;
import org.termwise.expr.Trees;
import org.termwise.expr.algebra.Algebra;

/** Small problems for tests: {@code Problems.of("y: -k*y").parameters("k: 2").initial(1).build()}. */
public final class Problems {
    private final List<String> equations;
    private List<String> derived = List.of();
    private List<String> parameters = List.of();
    private List<String> exact = List.of();
    private List<String> orders = List.of("1");
    private double[] initial = {};
    private double start;

    private Problems(List<String> equations) {
        this.equations = equations;
    }

    public static Problems of(String... equations) {
        return new Problems(List.of(equations));
    }

    public Problems derived(String... definitions) {
        derived = List.of(definitions);
        return this;
    }

    public Problems parameters(String... definitions) {
        parameters = List.of(definitions);
        return this;
    }

    public Problems exact(String... definitions) {
        exact = List.of(definitions);
        return this;
    }

    /** One order for all states, or one each. */
    public Problems caputo(String... formulas) {
        orders = List.of(formulas);
        return this;
    }

    public Problems initial(double... values) {
        initial = values.clone();
        return this;
    }

    public Problems start(double time) {
        start = time;
        return this;
    }

    public Problem build() {
        Set<String> names = Stream.of(equations, derived, parameters)
                .flatMap(List::stream)
                .map(Problems::name)
                .collect(Collectors.toSet());
        Map<String, Expr> stateOrders = new LinkedHashMap<>();
        Map<String, Expr> initialValues = new LinkedHashMap<>();
        for (int i = 0; i < equations.size(); i++) {
            stateOrders.put(name(equations.get(i)), Trees.parse(orders.get(orders.size() == 1 ? 0 : i), names));
            initialValues.put(name(equations.get(i)), Algebra.number(initial[i]));
        }
        Model model = new Model(parse(equations, names), parse(derived, names), stateOrders, parse(exact, names));
        return new Problem(model, parse(parameters, names), initialValues, start);
    }

    private static Map<String, Expr> parse(List<String> definitions, Set<String> names) {
        Map<String, Expr> parsed = new LinkedHashMap<>();
        definitions.forEach(line -> parsed.put(name(line), Trees.parse(line.substring(line.indexOf(':') + 1), names)));
        return parsed;
    }

    private static String name(String definition) {
        return definition.substring(0, definition.indexOf(':')).trim();
    }
}
