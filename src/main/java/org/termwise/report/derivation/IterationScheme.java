package org.termwise.report.derivation;

import static org.termwise.expr.algebra.Algebra.ONE;
import static org.termwise.expr.algebra.Algebra.add;
import static org.termwise.expr.algebra.Algebra.multiply;
import static org.termwise.expr.algebra.Algebra.negate;

import java.util.List;
import java.util.function.BiFunction;
import org.termwise.expr.Expr;
import org.termwise.expr.Operator;
import org.termwise.expr.algebra.Monomial;
import org.termwise.report.derivation.Display.Step;

/** The iterations of He (VIM) and of Temimi and Ansari (TAM). */
final class IterationScheme {
    private final SplitModel model;
    private final Notation notation;
    private final Expr n;

    IterationScheme(SplitModel model) {
        this.model = model;
        notation = model.notation();
        n = notation.letter(Letter.COMPONENT_INDEX);
    }

    Working variational() {
        Display first = new Display(
                Step.FIRST_ITERATE,
                model.lines(e -> notation.component(e.state(), 0), e -> notation.initial(e.state())));
        return new Working(
                List.of(correctionFunctional(notation::component), iteration(Step.MULTIPLIER_TAKEN), totals(), first),
                model.omissions());
    }

    Working temimiAnsari() {
        Display forced = new Display(
                Step.FORCED_PROBLEM,
                model.lines(e -> notation.rate(e.order(), notation.component(e.state(), 0)), Equation::forcing));
        Display next =
                new Display(Step.NEXT_PROBLEM, model.lines(e -> notation.rate(e.order(), next(e)), this::rightSide));
        return new Working(List.of(forced, next, iteration(Step.NEXT_ITERATE), totals()), model.omissions());
    }

    /** {@code naming} gives the symbol of a quantity's iterate. */
    Display correctionFunctional(BiFunction<String, Expr, Expr> naming) {
        return new Display(Step.CORRECTION_FUNCTIONAL, model.lines(e -> naming.apply(e.state(), add(n, ONE)), e -> {
            Expr iterate = naming.apply(e.state(), n);
            Expr rightSide = model.replace(e.whole(Monomial::toExpr), quantity -> naming.apply(quantity, n));
            Expr residual = residual(notation.rate(e.order(), iterate), rightSide);
            return add(iterate, notation.integral(e.order(), multiply(notation.letter(Letter.MULTIPLIER), residual)));
        }));
    }

    /** The rate less the right-hand side, with the sign taken into each term. */
    static Expr residual(Expr rate, Expr rightSide) {
        if (rightSide instanceof Expr.Binary sum && sum.operator() == Operator.ADD) {
            return residual(residual(rate, sum.left()), sum.right());
        } else if (rightSide instanceof Expr.Binary sum && sum.operator() == Operator.SUBTRACT) {
            return Sums.append(residual(rate, sum.left()), sum.right());
        }
        return Sums.append(rate, negate(rightSide));
    }

    private Display iteration(Step step) {
        return new Display(
                step,
                model.lines(
                        this::next, e -> add(notation.initial(e.state()), notation.integral(e.order(), rightSide(e)))));
    }

    private Display totals() {
        return model.totals(quantity -> notation.component(quantity, n));
    }

    private Expr next(Equation equation) {
        return notation.component(equation.state(), add(n, ONE));
    }

    private Expr rightSide(Equation equation) {
        return equation.whole(term -> model.at(term, n));
    }
}
