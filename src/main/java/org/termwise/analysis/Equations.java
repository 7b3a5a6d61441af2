package org.termwise.analysis;

import java.util.HashMap;
import java.util.Map;
import org.termwise.analysis.symbolic.Terms;
import org.termwise.expr.Expr;
import org.termwise.expr.Polynomial;
import org.termwise.model.Model;

/** A model's right-hand sides in states and parameters alone, multiplied out once for all parts and sets. */
final class Equations {
    /** Derived quantities that use each other can double in size at each level. */
    private static final int MOST_NODES = 60_000;

    private final Model model;
    private final Terms terms;
    private final Map<String, Expr> inlined = new HashMap<>();
    private final Map<String, Polynomial> expanded = new HashMap<>();

    Equations(Model model) {
        Map<String, Integer> sizes = new HashMap<>();
        int size = 0;
        for (String name : model.quantities()) {
            size += size(model.equations().getOrDefault(name, new Expr.Name(name)), model, sizes);
            requireSmall(size);
        }
        this.model = model;
        terms = new Terms(model);
    }

    private static int size(Expr expr, Model model, Map<String, Integer> sizes) {
        if (expr instanceof Expr.Name name && model.derived().containsKey(name.name())) {
            Integer known = sizes.get(name.name());
            int size = known != null ? known : size(model.derived().getOrDefault(name.name(), expr), model, sizes);
            sizes.put(name.name(), size);
            return size;
        }
        int size = 1;
        for (Expr operand : expr.operands()) {
            size += size(operand, model, sizes);
            requireSmall(size);
        }
        return size;
    }

    private static void requireSmall(int size) {
        if (size > MOST_NODES) {
            throw new Polynomial.TooLarge();
        }
    }

    Model model() {
        return model;
    }

    Terms terms() {
        return terms;
    }

    Expr inlined(String state) {
        return inlined.computeIfAbsent(state, model::inlined);
    }

    Polynomial expanded(String state) {
        return expanded.computeIfAbsent(state, name -> Polynomial.of(inlined(name)));
    }
}
