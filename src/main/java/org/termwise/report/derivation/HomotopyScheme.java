package org.termwise.report.derivation;

import static org.termwise.expr.algebra.Algebra.ONE;
import static org.termwise.expr.algebra.Algebra.ZERO;
import static org.termwise.expr.algebra.Algebra.add;
import static org.termwise.expr.algebra.Algebra.multiply;
import static org.termwise.expr.algebra.Algebra.power;
import static org.termwise.expr.algebra.Algebra.subtract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.termwise.expr.Expr;
import org.termwise.expr.algebra.Monomial;
import org.termwise.report.derivation.Display.Step;

/** He's homotopy, laid on the equations (HPM) or on their correction functional (VHPM), power by power. */
final class HomotopyScheme {
    private final SplitModel model;
    private final Notation notation;
    private final AdomianPolynomials polynomials;
    private final int order;
    private final Expr p;
    private final Expr n;

    HomotopyScheme(SplitModel model, AdomianPolynomials polynomials, int order) {
        this.model = model;
        this.polynomials = polynomials;
        this.order = order;
        notation = model.notation();
        p = notation.letter(Letter.EMBEDDING);
        n = notation.letter(Letter.COMPONENT_INDEX);
    }

    Working plain() {
        Display homotopy = new Display(
                Step.HOMOTOPY,
                model.lines(
                        e -> add(
                                multiply(subtract(ONE, p), rate(e, e.name())),
                                multiply(p, IterationScheme.residual(rate(e, e.name()), e.whole(Monomial::toExpr)))),
                        e -> ZERO));
        Display first =
                new Display(Step.POWER, 0, model.lines(e -> rate(e, notation.component(e.state(), 0)), e -> ZERO));
        return withPowers(
                List.of(homotopy, series(), totals(), first),
                (e, line) -> new Line(rate(e, line.left()), line.right()));
    }

    Working variational() {
        Display functional = new IterationScheme(model)
                .correctionFunctional((of, index) -> notation.name(new Symbol.Iterate(of, index)));
        Display embedded = new Display(
                Step.EMBEDDED_FUNCTIONAL,
                model.lines(
                        Equation::name,
                        e -> add(
                                notation.initial(e.state()),
                                multiply(p, notation.integral(e.order(), e.whole(Monomial::toExpr))))));
        Display first = new Display(
                Step.POWER, 0, model.lines(e -> notation.component(e.state(), 0), e -> notation.initial(e.state())));
        return withPowers(
                List.of(functional, embedded, series(), totals(), first),
                (e, line) -> new Line(line.left(), notation.integral(e.order(), line.right())));
    }

    private Display series() {
        return new Display(Step.EMBEDDED_SERIES, model.expansions(power(p, n)));
    }

    private Display totals() {
        return model.totals(quantity -> notation.component(quantity, n));
    }

    /** {@code writing} sets out a component and its rate, given as a line, in the method's own form. */
    private Working withPowers(List<Display> opening, BiFunction<Equation, Line, Line> writing) {
        List<Display> displays = new ArrayList<>(opening);
        int k = 1;
        for (; k <= Math.min(order, Readability.LAST_POWER_WRITTEN_OUT); k++) {
            Optional<List<Line>> rates = rates(k);
            if (rates.isEmpty()) {
                break;
            }
            displays.add(new Display(Step.POWER, k, written(rates.get(), writing)));
        }
        Map<Monomial, String> families = model.families(term -> true);
        if (k <= order && k == 1) {
            // The general equation cannot stand for this one, which alone holds the forcing.
            List<Line> first = model.lines(
                    e -> notation.component(e.state(), 1),
                    e -> Sums.append(e.forcing(), model.inFamilies(e, families, ZERO)));
            displays.add(new Display(Step.POWER, k++, written(first, writing)));
        }
        if (k <= order) {
            List<Line> general =
                    model.lines(e -> notation.component(e.state(), add(n, ONE)), e -> model.inFamilies(e, families, n));
            displays.add(new Display(Step.GENERAL_POWER, k - 1, written(general, writing)));
        }
        return new Working(displays, model.omissions());
    }

    private List<Line> written(List<Line> rates, BiFunction<Equation, Line, Line> writing) {
        return IntStream.range(0, rates.size())
                .mapToObj(i -> writing.apply(model.equations().get(i), rates.get(i)))
                .toList();
    }

    private Optional<List<Line>> rates(int k) {
        List<Line> lines = new ArrayList<>();
        for (Equation equation : model.equations()) {
            polynomials
                    .rightSide(equation, k - 1, k == 1)
                    .ifPresent(rate -> lines.add(new Line(notation.component(equation.state(), k), rate)));
        }
        return lines.size() == model.equations().size() && Readability.allows(lines)
                ? Optional.of(lines)
                : Optional.empty();
    }

    private Expr rate(Equation equation, Expr body) {
        return notation.rate(equation.order(), body);
    }
}
