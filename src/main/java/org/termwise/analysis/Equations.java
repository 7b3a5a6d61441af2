package org.termwise.analysis;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.termwise.analysis.symbolic.Terms;
import org.termwise.expr.Expr;
import org.termwise.expr.algebra.Polynomial;
import org.termwise.model.Model;

/** A model's right-hand sides in states and parameters alone, multiplied out once for all parts and sets. */
final class Equations {
    private final Model model;
    private final Terms terms;
    private final Map<String, Expr> inlined = new HashMap<>();
    private final Map<String, Optional<Polynomial>> expanded = new HashMap<>();

    Equations(Model model) {
        this.model = model;
        terms = new Terms(model);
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
        return expanded.computeIfAbsent(state, name -> Polynomial.tryOf(inlined(name)))
                .orElseThrow(Polynomial.TooLarge::new);
    }
}
