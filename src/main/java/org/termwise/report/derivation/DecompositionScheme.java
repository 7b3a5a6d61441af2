package org.termwise.report.derivation;

import static org.termwise.expr.algebra.Algebra.ONE;
import static org.termwise.expr.algebra.Algebra.ZERO;
import static org.termwise.expr.algebra.Algebra.add;
import static org.termwise.expr.algebra.Algebra.divide;
import static org.termwise.expr.algebra.Algebra.multiply;
import static org.termwise.expr.algebra.Algebra.power;
import static org.termwise.expr.algebra.Algebra.subtract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.algebra.Monomial;
import org.termwise.report.derivation.Display.Step;

/** Adomian's decomposition, with the integral taken directly (ADM) or through the Laplace transform (LADM). */
final class DecompositionScheme {
    private final SplitModel model;
    private final Notation notation;
    private final Map<Monomial, String> families;
    private final boolean lateForcing;
    private final Expr n;
    private final Expr s;

    DecompositionScheme(SplitModel model, boolean lateForcing) {
        this.model = model;
        this.lateForcing = lateForcing && model.isForced();
        notation = model.notation();
        families = model.families(term -> true);
        n = notation.letter(Letter.COMPONENT_INDEX);
        s = notation.letter(Letter.FREQUENCY);
    }

    Working direct() {
        List<Display> displays = new ArrayList<>();
        displays.add(new Display(
                Step.INTEGRAL_FORM,
                model.lines(Equation::name, e -> integrated(e, true, e.forcing(), e.rest(Monomial::toExpr)))));
        displays.addAll(recurrence(this::integrated));
        return new Working(displays, model.omissions());
    }

    Working laplace() {
        List<Display> displays = new ArrayList<>();
        displays.add(new Display(
                Step.LAPLACE_RULE,
                model.lines(e -> notation.laplace(notation.rate(e.order(), e.name())), this::transformedRate).stream()
                        .limit(1)
                        .toList()));
        displays.add(new Display(Step.TRANSFORMED, model.lines(this::transformedRate, this::transformedRightSide)));
        displays.add(new Display(
                Step.SOLVED_FOR_TRANSFORM,
                model.lines(
                        e -> notation.laplace(e.name()), e -> solved(e, true, e.forcing(), e.rest(Monomial::toExpr)))));
        displays.addAll(
                recurrence((e, initial, forcing, rest) -> notation.inverseLaplace(solved(e, initial, forcing, rest))));
        return new Working(displays, model.omissions());
    }

    /** Turns the parts of a right-hand side, with or without the initial value, into a component. */
    private interface Inversion {
        Expr apply(Equation equation, boolean initial, Expr forcing, Expr rest);
    }

    private List<Display> recurrence(Inversion inversion) {
        List<Display> displays = new ArrayList<>();
        displays.add(new Display(Step.DECOMPOSITION, model.expansions(ONE)));
        displays.add(model.totals(quantity -> notation.component(quantity, n)));
        displays.add(new Display(
                Step.FIRST_COMPONENT,
                model.lines(
                        e -> notation.component(e.state(), 0),
                        e -> inversion.apply(e, true, lateForcing ? ZERO : e.forcing(), ZERO))));
        if (lateForcing) {
            displays.add(new Display(
                    Step.FORCED_COMPONENT,
                    model.lines(
                            e -> notation.component(e.state(), 1),
                            e -> inversion.apply(e, false, e.forcing(), rest(e, ZERO)))));
        }
        displays.add(new Display(
                Step.NEXT_COMPONENT,
                lateForcing ? 1 : 0,
                model.lines(
                        e -> notation.component(e.state(), add(n, ONE)),
                        e -> inversion.apply(e, false, ZERO, rest(e, n)))));
        return displays;
    }

    private Expr rest(Equation equation, Expr index) {
        return model.inFamilies(equation, families, index);
    }

    private Expr integrated(Equation equation, boolean initial, Expr forcing, Expr rest) {
        return add(
                initial ? notation.initial(equation.state()) : ZERO,
                notation.integral(equation.order(), Sums.append(forcing, rest)));
    }

    /** s^α L{y} − s^(α−1) y(0). */
    private Expr transformedRate(Equation equation) {
        return subtract(
                multiply(power(s, equation.order()), notation.laplace(equation.name())),
                multiply(power(s, Sums.plus(equation.order(), -1)), notation.initial(equation.state())));
    }

    /** By linearity, with each coefficient outside the transform unless it holds the time. */
    private Expr transformedRightSide(Equation equation) {
        Expr forcing = equation.forcing();
        Expr sum = Exprs.hasTime(forcing) ? notation.laplace(forcing) : divide(forcing, s);
        for (Map.Entry<Monomial, Expr> term : equation.coefficients().entrySet()) {
            Expr factor = term.getKey().toExpr();
            sum = add(
                    sum,
                    Exprs.hasTime(term.getValue())
                            ? notation.laplace(multiply(term.getValue(), factor))
                            : multiply(term.getValue(), notation.laplace(factor)));
        }
        return sum;
    }

    private Expr solved(Equation equation, boolean initial, Expr forcing, Expr rest) {
        Expr integration = divide(ONE, power(s, equation.order()));
        Expr forced = Exprs.hasTime(forcing)
                ? multiply(integration, notation.laplace(forcing))
                : divide(forcing, power(s, Sums.plus(equation.order(), 1)));
        Expr start = initial ? divide(notation.initial(equation.state()), s) : ZERO;
        return add(add(start, forced), multiply(integration, notation.laplace(rest)));
    }
}
