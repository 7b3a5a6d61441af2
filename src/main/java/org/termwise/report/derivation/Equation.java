package org.termwise.report.derivation;

import java.util.Map;
import java.util.function.Function;
import org.termwise.expr.Expr;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.algebra.Monomial;

/**
 * One state's equation as a series method sees it: a forcing, and multiples of distinct terms.
 *
 * @param coefficients the coefficient of each term, with its sign
 */
record Equation(String state, Expr order, Expr forcing, Map<Monomial, Expr> coefficients) {

    Expr name() {
        return new Expr.Name(state);
    }

    /** The right-hand side without the forcing, with each term written as given. */
    Expr rest(Function<Monomial, Expr> writing) {
        return after(Algebra.ZERO, writing);
    }

    /** The whole right-hand side, with each term written as given. */
    Expr whole(Function<Monomial, Expr> writing) {
        return after(forcing, writing);
    }

    private Expr after(Expr first, Function<Monomial, Expr> writing) {
        Expr sum = first;
        for (Map.Entry<Monomial, Expr> term : coefficients.entrySet()) {
            sum = Sums.append(sum, Algebra.multiply(term.getValue(), writing.apply(term.getKey())));
        }
        return sum;
    }
}
