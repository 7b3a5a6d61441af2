package org.termwise.study.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.termwise.expr.Expr;
import org.termwise.expr.algebra.Algebra;
import org.termwise.model.Model;
import org.termwise.study.read.Expressions.Scope;
import org.termwise.study.text.Limits;
import org.termwise.study.text.Mistake;
import org.termwise.study.text.Mistakes;
import org.termwise.study.yaml.Node;

/** Reads {@code model}. */
final class ModelReader {
    private final Fields fields;
    private final Mistakes mistakes;
    private final Names names;
    private final Expressions expressions;
    private final Map<String, Definition> derived;
    private final Dependencies dependencies;
    private final Map<String, Definition> orders;
    private final Optional<Model> model;

    ModelReader(Fields fields, Declarations declarations, Context context) {
        this.fields = fields;
        mistakes = context.mistakes();
        names = context.names();
        expressions = context.expressions();
        Map<String, Definition> equations = expressions.definitions(declarations.states(), Scope.MODEL);
        derived = expressions.definitions(declarations.derived(), Scope.MODEL);
        dependencies = new Dependencies(derived);
        orders = mistakes.attempt(this::readOrders).orElse(Map.of());
        Map<String, Expr> exact = mistakes.attempt(this::readExact).orElse(Map.of());
        model = mistakes.attempt(() -> model(equations, exact));
    }

    /** None if a mistake leaves it unfinished. */
    Optional<Model> model() {
        return model;
    }

    /** The Caputo orders that are given. */
    Map<String, Definition> orders() {
        return orders;
    }

    /** The orders without the equations: all that a check of the values needs, even when an equation has a mistake. */
    Model motionless() {
        Map<String, Expr> rates = new LinkedHashMap<>();
        names.states().forEach(state -> rates.put(state, Algebra.ZERO));
        return new Model(rates, Map.of(), allOrders(), Map.of());
    }

    private Map<String, Expr> allOrders() {
        Map<String, Expr> all = new LinkedHashMap<>();
        names.states().forEach(state -> all.put(state, Algebra.ONE));
        all.putAll(Definition.exprs(orders));
        return Collections.unmodifiableMap(all);
    }

    private Model model(Map<String, Definition> equations, Map<String, Expr> exact) {
        List<Integer> sizes = new ArrayList<>(mistakes.those(derived.keySet(), dependencies::check));
        sizes.addAll(mistakes.those(equations.values(), dependencies::check));
        if (!names.complete() || sizes.size() < names.quantities().size()) {
            throw Mistake.alreadyReported();
        }
        Limits.MODEL_SIZE.check(sizes.stream().mapToInt(size -> size).sum(), fields, "Use a smaller model.");

        return new Model(Definition.exprs(equations), Definition.exprs(derived), allOrders(), exact);
    }

    private Map<String, Definition> readOrders() {
        if (fields.get("caputo") instanceof Node.Mapping each) {
            return expressions.definitions(Nodes.entries(each, "S: 0.9", names::state, mistakes), Scope.CONSTANT);
        }
        Map<String, Definition> shared = new LinkedHashMap<>();
        if (fields.has("caputo")) {
            Definition order = expressions.definition(fields.get("caputo"), Scope.CONSTANT);
            names.states().forEach(state -> shared.put(state, order));
        }
        return shared;
    }

    private Map<String, Expr> readExact() {
        Map<String, Node.Entry> entries = Nodes.entries(fields.get("exact"), "y: exp(-t)", names::state, mistakes);
        Map<String, Definition> given = expressions.definitions(entries, Scope.EXACT);
        List<String> missing = names.states().stream()
                .filter(state -> !entries.containsKey(state))
                .toList();
        if (!entries.isEmpty() && !missing.isEmpty()) {
            throw fields.required("exact", "{y: exp(-t)}")
                    .mistake(
                            "the exact solution lacks " + String.join(", ", missing),
                            "Give a formula for every state, or remove 'exact'.");
        }
        Map<String, Definition> inOrder = new LinkedHashMap<>();
        names.states().stream().filter(given::containsKey).forEach(state -> inOrder.put(state, given.get(state)));
        return Definition.exprs(inOrder);
    }

    Optional<List<String>> infected() {
        return fields.optional(
                "infected",
                List.of(),
                node -> Nodes.items(node).isEmpty() ? List.of() : Nodes.distinct(node, names::state, mistakes));
    }

    Map<String, Expr> newInfections(Optional<List<String>> infected) {
        Node node = fields.get("new-infections");
        if (!Nodes.isBlank(node) && Mistake.need(infected).isEmpty()) {
            throw node.mistake(
                    "new infections need the list of infected states",
                    "Add, for example, infected: [E, I] to the model.");
        }
        Set<String> allowed = new LinkedHashSet<>(infected.orElse(List.of()));
        Map<String, Definition> terms = expressions.definitions(
                Nodes.entries(node, "I: beta*S*I", key -> names.among(key, "an infected state", allowed), mistakes),
                Scope.MODEL);
        mistakes.all(terms.values(), dependencies::check);
        return Definition.exprs(terms);
    }

    Map<String, String> labels() {
        Set<String> known = new LinkedHashSet<>(names.all());
        known.add("t");
        Map<String, String> labels = new LinkedHashMap<>();
        Nodes.entries(
                        fields.get("labels"),
                        "S: Susceptible",
                        key -> names.among(key, "a declared name or t", known),
                        mistakes)
                .forEach((name, entry) -> mistakes.check(() -> labels.put(name, Nodes.line(entry.value()))));
        labels.values().removeIf(String::isEmpty);
        return Collections.unmodifiableMap(labels);
    }
}
