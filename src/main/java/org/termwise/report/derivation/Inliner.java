package org.termwise.report.derivation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.Operator;
import org.termwise.expr.algebra.Polynomial;
import org.termwise.model.Model;

/**
 * Writes the derived quantities out. A total, such as N = S + I + R, keeps its name inside a denominator, a real power
 * or a function: its components are the same sum of components, and the polynomials stay short.
 */
final class Inliner {
    private static final int MOST_NODES = 1000;

    private final Model model;
    private final Set<String> states;
    private final Map<String, Optional<Expr>> totals = new HashMap<>();

    Inliner(Model model) {
        this.model = model;
        states = model.equations().keySet();
    }

    /** @throws Polynomial.TooLarge if the result is far too long to show */
    Expr inline(Expr expr) {
        return new Walk(true).inline(expr, false);
    }

    /** The sum of states that a derived quantity is, with constant weights, if it is one. */
    Optional<Expr> total(String name) {
        return totals.computeIfAbsent(
                name,
                unused -> Optional.ofNullable(model.derived().get(name))
                        .map(definition -> Polynomial.of(new Walk(false).inline(definition, false)))
                        .filter(sum -> sum.size() > 1 && sum.terms().stream().allMatch(this::isMultipleOfAState))
                        .map(Polynomial::toExpr));
    }

    private boolean isMultipleOfAState(Polynomial.Term term) {
        return term.monomial()
                        .only(atom -> Exprs.mentions(atom, states) || Exprs.hasTime(atom))
                        .toExpr()
                instanceof Expr.Name;
    }

    private final class Walk {
        private final boolean keepsTotals;
        private int nodes;

        Walk(boolean keepsTotals) {
            this.keepsTotals = keepsTotals;
        }

        Expr inline(Expr expr, boolean enclosed) {
            if (++nodes > MOST_NODES) {
                throw new Polynomial.TooLarge();
            }
            if (expr instanceof Expr.Name name) {
                Expr definition = model.derived().get(name.name());
                boolean stays = definition == null
                        || (keepsTotals && enclosed && total(name.name()).isPresent());
                return stays ? expr : inline(Objects.requireNonNull(definition), enclosed);
            }
            List<Expr> operands = new ArrayList<>();
            for (Expr operand : expr.operands()) {
                operands.add(inline(operand, enclosed || encloses(expr, operands.size())));
            }
            return expr.withOperands(operands);
        }
    }

    private static boolean encloses(Expr expr, int position) {
        if (expr instanceof Expr.Binary binary) {
            boolean whole = binary.right() instanceof Expr.Num num && num.value() == Math.rint(num.value());
            return (binary.operator() == Operator.DIVIDE && position == 1)
                    || (binary.operator() == Operator.POWER && !whole);
        }
        return expr instanceof Expr.Call;
    }
}
