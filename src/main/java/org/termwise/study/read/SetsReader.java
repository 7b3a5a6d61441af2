package org.termwise.study.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.termwise.expr.Decimals;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.algebra.Algebra;
import org.termwise.model.Input;
import org.termwise.model.Problem;
import org.termwise.study.Study;
import org.termwise.study.read.Expressions.Scope;
import org.termwise.study.text.Limits;
import org.termwise.study.text.Located;
import org.termwise.study.text.Mistake;
import org.termwise.study.text.Mistakes;
import org.termwise.study.yaml.Node;

/** Reads {@code parameters}, {@code initial} and {@code sets} into one problem for each set. */
final class SetsReader {
    private final Context context;
    private final Mistakes mistakes;
    private final ModelReader model;
    private final Map<String, Definition> parameters;
    private final Map<String, Definition> initial;
    private final Set<String> labels = new LinkedHashSet<>(List.of(Study.BASE));
    private final Map<String, Problem> problems = new LinkedHashMap<>();

    SetsReader(Fields study, Declarations declarations, ModelReader model, Context context) {
        this.context = context;
        this.model = model;
        mistakes = context.mistakes();
        parameters = context.expressions().definitions(declarations.parameters(), Scope.CONSTANT);
        initial = mistakes.attempt(() -> initial(study.required("initial", "{S: 990, I: 10}")))
                .orElse(Map.of());
        mistakes.check(() -> problems.put(Study.BASE, problem(parameters, initial, Optional.empty())));
        Nodes.labelled(study.get("sets"), "Lockdown: {beta: 0.1}", Limits.SETS, mistakes)
                .forEach((label, entry) -> {
                    labels.add(label);
                    mistakes.check(() -> problems.put(label, overridden(label, entry)));
                });
    }

    /** The sets that are free of mistakes. */
    Map<String, Problem> problems() {
        return Collections.unmodifiableMap(problems);
    }

    int count() {
        return labels.size();
    }

    /** The label under {@code set}; none if it is a mistake. */
    Optional<String> chosen(Fields fields) {
        return fields.optional(
                "set",
                Study.BASE,
                node -> Nodes.text(node).equalsIgnoreCase(Study.BASE) && !labels.contains(Nodes.text(node))
                        ? Study.BASE
                        : Nodes.choice(node, "a set", labels));
    }

    /** Checks that a set is still a sound problem when a sweep or a table changes one of its inputs. */
    void checkVaried(Optional<String> set, Input input, double value, Located where) {
        Problem problem = Mistake.need(set.map(problems::get));
        Map<String, Expr> values = new LinkedHashMap<>(problem.parameterFormulas());
        Map<String, Expr> starts = new LinkedHashMap<>(problem.initialFormulas());
        (input.initial() ? starts : values).put(input.name(), Algebra.number(value));
        checkValues(
                new Problem(model.motionless(), values, starts, problem.start()),
                unused -> where,
                " when " + input.spelling() + " is " + Decimals.text(value));
    }

    private Map<String, Definition> initial(Node.Entry section) {
        Map<String, Node.Entry> entries = Nodes.entries(
                section.value(), "S: 990", key -> context.names().initialState(key, context.start()), mistakes);
        List<String> missing = context.names().states().stream()
                .filter(state -> !entries.containsKey(state))
                .toList();
        boolean everyKeyRead = section.value() instanceof Node.Mapping mapping
                && mapping.entries().size() == entries.size();
        if (!missing.isEmpty() && (everyKeyRead || !mistakes.any())) {
            mistakes.add(section.mistake(
                    "no initial value is given for " + String.join(", ", missing),
                    "Every state needs one under initial, as in " + missing.get(0) + ": 0."));
        }
        return context.expressions().definitions(entries, Scope.CONSTANT);
    }

    private Problem overridden(String label, Node.Entry set) {
        if (label.equals(Study.BASE)) {
            throw set.mistake(
                    "'base' already names the values under parameters and initial", "Give this set another name.");
        }
        Map<String, Definition> newParameters = new LinkedHashMap<>(parameters);
        Map<String, Definition> newInitial = new LinkedHashMap<>(initial);
        mistakes.all(
                Nodes.entries(set.value(), "beta: 0.1", context::input, mistakes)
                        .entrySet(),
                change -> {
                    Definition value =
                            context.expressions().definition(change.getValue().value(), Scope.CONSTANT);
                    (change.getKey().initial() ? newInitial : newParameters)
                            .put(change.getKey().name(), value);
                    return value;
                });
        if (!problems.containsKey(Study.BASE)) {
            throw Mistake.alreadyReported();
        }
        return problem(newParameters, newInitial, Optional.of(set));
    }

    private Problem problem(Map<String, Definition> values, Map<String, Definition> starts, Optional<Node.Entry> set) {
        Dependencies dependencies = new Dependencies(values);
        mistakes.all(values.keySet(), dependencies::check);
        mistakes.all(starts.values(), dependencies::check);
        int size = 0;
        for (Definition value : Stream.concat(values.values().stream(), starts.values().stream())
                .toList()) {
            size += Exprs.size(value.expr());
            Limits.PARAMETER_SIZE.check(size, value, "Write the longest as numbers.");
        }
        Names names = context.names();
        if (!names.complete()
                || values.size() < names.parameters().size()
                || starts.size() < names.states().size()) {
            throw Mistake.alreadyReported();
        }
        Map<String, Definition> inOrder = new LinkedHashMap<>();
        names.states().forEach(state -> inOrder.put(state, Objects.requireNonNull(starts.get(state))));
        Problem problem = new Problem(
                model.model().orElseGet(model::motionless),
                Definition.exprs(values),
                Definition.exprs(inOrder),
                context.start().orElse(0.0));
        Map<String, Located> places = new HashMap<>(values);
        starts.forEach((state, value) -> places.put(Input.initialValue(state).spelling(), value));
        model.orders().forEach((state, order) -> places.put(orderOf(state), set.isPresent() ? set.get() : order));
        checkValues(
                problem,
                places::get,
                set.map(entry -> " in the set '" + entry.key().text() + "'").orElse(""));
        return problem;
    }

    private void checkValues(Problem problem, Function<String, Located> places, String when) {
        List<String> causes = new ArrayList<>();
        problem.parameterFormulas().forEach((name, formula) -> {
            if (!Double.isFinite(problem.parameter(name))
                    && Exprs.names(formula).stream().allMatch(other -> Double.isFinite(problem.parameter(other)))) {
                causes.add(name);
            }
        });
        boolean parametersSound = causes.isEmpty();
        double[] values = problem.initial();
        for (int i = 0; i < values.length && parametersSound; i++) {
            if (!Double.isFinite(values[i])) {
                causes.add(Input.initialValue(problem.states().get(i)).spelling());
            }
        }
        mistakes.all(causes, name -> {
            throw places.apply(name)
                    .mistake(
                            name + " is not a finite number" + when,
                            "Look for a division by zero, an overflow, or a root or logarithm of a negative number.");
        });
        double[] orders = problem.orders();
        for (int i = 0; i < orders.length; i++) {
            if (!(orders[i] > 0 && orders[i] <= 1)) {
                throw places.apply(orderOf(problem.states().get(i)))
                        .mistake(
                                "the Caputo order is " + Decimals.text(orders[i]) + when,
                                "It must be above 0 and at most 1.");
            }
        }
    }

    private static String orderOf(String state) {
        return "order of " + state;
    }
}
