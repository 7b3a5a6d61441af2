package org.termwise.report.derivation;

import static org.termwise.expr.algebra.Algebra.ONE;
import static org.termwise.expr.algebra.Algebra.ZERO;
import static org.termwise.expr.algebra.Algebra.add;
import static org.termwise.expr.algebra.Algebra.divide;
import static org.termwise.expr.algebra.Algebra.multiply;
import static org.termwise.expr.algebra.Algebra.number;
import static org.termwise.expr.algebra.Algebra.subtract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.termwise.expr.Builtin;
import org.termwise.expr.Expr;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.algebra.Monomial;
import org.termwise.report.derivation.Display.Step;

/** The differential transform: a recurrence for the solution's own coefficients. */
final class TransformScheme {
    private static final List<Letter> SUM_INDICES = List.of(Letter.SUM_INDEX, Letter.INNER_SUM_INDEX);

    private final SplitModel model;
    private final Notation notation;
    private final AdomianPolynomials polynomials;
    private final Map<Monomial, String> families;
    private final Expr k;

    TransformScheme(SplitModel model) {
        this.model = model;
        notation = model.notation();
        polynomials = new AdomianPolynomials(model);
        families = model.families(term -> factors(term).isEmpty() && !isPowerOfTime(term));
        k = notation.letter(Letter.TRANSFORM_INDEX);
    }

    Derivation upTo(int order) {
        return new Derivation(
                scheme(), new PolynomialLists(model, polynomials).upTo(families, order - 1), firstValues(order));
    }

    private Working scheme() {
        List<Line> named = new ArrayList<>();
        families.forEach((term, letter) -> named.add(new Line(new Expr.Name(letter), term.toExpr())));
        return new Working(
                List.of(
                        series(),
                        new Display(Step.NAMED_TERMS, named),
                        new Display(
                                Step.RECURRENCE,
                                model.lines(
                                        e -> multiply(
                                                rateFactor(e.order()), notation.transform(e.state(), add(k, ONE))),
                                        e -> e.rest(this::transform))),
                        model.totals(quantity -> notation.transform(quantity, k)),
                        new Display(
                                Step.FIRST_TRANSFORM,
                                model.lines(
                                        e -> notation.transform(e.state(), ZERO), e -> notation.initial(e.state())))),
                model.omissions());
    }

    /** The first state as a series, which stands for all of them. */
    private Display series() {
        List<Line> lines = model.lines(Equation::name, e -> {
            Expr power = Algebra.power(notation.elapsed(), multiply(k, e.order()));
            return notation.series(Letter.TRANSFORM_INDEX, multiply(notation.transform(e.state(), k), power));
        });
        return new Display(Step.TRANSFORM_SERIES, lines.stream().limit(1).toList());
    }

    /** What the derivative multiplies a transform by: k + 1, or Γ((k + 1)α + 1)/Γ(kα + 1). */
    private Expr rateFactor(Expr order) {
        if (Algebra.is(order, 1)) {
            return add(k, ONE);
        }
        return divide(gammaOfMultiple(add(k, ONE), order), gammaOfMultiple(k, order));
    }

    private static Expr gammaOfMultiple(Expr multiple, Expr order) {
        return new Expr.Call(Builtin.GAMMA, add(multiply(order, multiple), ONE));
    }

    private Expr transform(Monomial term) {
        String letter = families.get(term);
        if (letter != null) {
            return notation.transform(letter, k);
        }
        return isPowerOfTime(term)
                ? notation.name(new Symbol.Delta(subtract(k, number(term.exponent(Algebra.TIME)))))
                : convolution(factors(term), k, 0);
    }

    /** The transform of a product at an index: Σ U(r) V(k − r), with U the product of all factors but the last. */
    private Expr convolution(List<String> factors, Expr index, int depth) {
        int last = factors.size() - 1;
        if (last == 0) {
            return notation.transform(factors.get(0), index);
        }
        Expr r = notation.letter(SUM_INDICES.get(depth));
        Expr product = multiply(
                convolution(factors.subList(0, last), r, depth + 1),
                notation.transform(factors.get(last), subtract(index, r)));
        return notation.sum(SUM_INDICES.get(depth), index, product);
    }

    /** Whether the term is 1, or a power of the very variable that the series is in. */
    private boolean isPowerOfTime(Monomial term) {
        return term.exponents().entrySet().stream()
                .allMatch(factor -> factor.getKey().equals(notation.elapsed()) && factor.getValue() > 0);
    }

    /** The states that a term is the product of, if there are at most three; otherwise none. */
    private static List<String> factors(Monomial term) {
        List<String> factors = new ArrayList<>();
        for (Map.Entry<Expr, Integer> factor : term.exponents().entrySet()) {
            int exponent = factor.getValue();
            if (!(factor.getKey() instanceof Expr.Name name)
                    || exponent < 0
                    || factors.size() + exponent > SUM_INDICES.size() + 1) {
                return List.of();
            }
            factors.addAll(Collections.nCopies(exponent, name.name()));
        }
        return factors;
    }

    private Working firstValues(int order) {
        List<Display> displays = new ArrayList<>();
        for (int index = 1; index <= Math.min(order, Readability.LAST_COMPONENT); index++) {
            List<Line> lines = new ArrayList<>();
            for (Equation equation : model.equations()) {
                Expr left = notation.transform(equation.state(), number(index));
                Expr factor = valueFactor(equation.order(), index);
                polynomials
                        .rightSide(equation, index - 1, false)
                        .ifPresent(rate -> lines.add(new Line(left, multiply(factor, rate))));
            }
            if (lines.size() < model.equations().size() || !Readability.allows(lines)) {
                return new Working(
                        displays,
                        List.of("From index " + index + " on, the transforms are too long to read in symbols."));
            }
            displays.add(new Display(Step.TRANSFORM_VALUE, index, lines));
        }
        return new Working(displays, List.of());
    }

    /** The reciprocal of the rate's factor at k = index − 1. */
    private static Expr valueFactor(Expr order, int index) {
        if (Algebra.is(order, 1)) {
            return divide(ONE, number(index));
        }
        return divide(
                index == 1 ? ONE : Sums.factorial(multiply(number(index - 1), order)),
                Sums.factorial(multiply(number(index), order)));
    }
}
