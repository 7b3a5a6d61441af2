package org.termwise.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;

/**
 * The equations D^α y = f(t, y) in symbols. Maps keep the order of the study.
 *
 * @param equations the right-hand side of each state
 * @param derived quantities that the equations, and other derived quantities, may name
 * @param orders the Caputo order of every state, in the parameters; 1 for an ordinary derivative
 * @param exact a known solution for every state, or for none
 */
public record Model(
        Map<String, Expr> equations, Map<String, Expr> derived, Map<String, Expr> orders, Map<String, Expr> exact) {

    public List<String> states() {
        return List.copyOf(equations.keySet());
    }

    /** The states, then the derived quantities: the order of every vector of values. */
    public List<String> quantities() {
        return Stream.concat(equations.keySet().stream(), derived.keySet().stream())
                .toList();
    }

    /** The right-hand side of a state in states, parameters and the time alone. */
    public Expr inlined(String state) {
        return Exprs.inline(Objects.requireNonNull(equations.get(state), state), derived);
    }

    public Expr order(String state) {
        return Objects.requireNonNull(orders.get(state), state);
    }
}
