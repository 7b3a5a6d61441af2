package org.termwise.report.derivation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.termwise.expr.Expr;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.algebra.Polynomial;
import org.termwise.report.derivation.Display.Step;

/**
 * The first components, or iterates, in symbols. Each coefficient after those of component 0 gets a name, and the next
 * component is written in those names, which keeps it short.
 */
final class FirstComponents {
    private final SplitModel model;
    private final Notation notation;
    private final AdomianPolynomials polynomials;
    private final Recipe recipe;
    private final SeriesSubstitution substitution;
    private final Map<Polynomial, Expr> names = new HashMap<>();

    FirstComponents(SplitModel model, AdomianPolynomials polynomials, Recipe recipe) {
        this.model = model;
        this.polynomials = polynomials;
        this.recipe = recipe;
        notation = model.notation();
        substitution = new SeriesSubstitution(notation);
    }

    Working upTo(int order, boolean withTransforms) {
        if (!model.isComplete()) {
            // A component draws on those of the states that were left out.
            return Working.NONE;
        }
        List<Display> displays = new ArrayList<>();
        for (int k = 0; k <= Math.min(order, Readability.LAST_COMPONENT); k++) {
            String from = "From " + (recipe.iterates() ? "iterate " : "component ") + k + " on, ";
            try {
                Map<String, SymbolicSeries> component = component(k);
                if (component.size() < model.equations().size()) {
                    displays.addAll(withIntegrals(k, component));
                    return new Working(
                            displays,
                            List.of("An integrand that is no finite sum of powers is expanded as a series, and"
                                    + " integrated term by term. The results are listed in numbers."));
                }
                displays.addAll(displays(k, component, withTransforms));
            } catch (Polynomial.TooLarge tooLarge) {
                return new Working(displays, List.of(from + "the formulas are too long to read in symbols."));
            }
        }
        return new Working(displays, List.of());
    }

    /** For the states whose integrand is a finite sum of powers. */
    private Map<String, SymbolicSeries> component(int k) {
        Map<String, SymbolicSeries> component = new LinkedHashMap<>();
        for (Equation equation : model.equations()) {
            substitution
                    .apply(integrand(equation, k))
                    .map(integrand -> start(equation, k).add(integrand.integrate(equation.order())))
                    .ifPresent(series -> component.put(equation.state(), series.ascending()));
        }
        return component;
    }

    private SymbolicSeries start(Equation equation, int k) {
        return k == 0 || recipe.iterates() ? initial(equation.state()) : SymbolicSeries.ZERO;
    }

    /** Where a state has no closed form its integral stands, with the earlier components put in. */
    private List<Display> withIntegrals(int k, Map<String, SymbolicSeries> closed) {
        List<Line> coefficients = new ArrayList<>();
        List<Line> lines = model.lines(equation -> notation.component(equation.state(), k), equation -> {
            SymbolicSeries series = closed.get(equation.state());
            return series != null
                    ? named(series, k > 0, coefficients).inTime(notation.elapsed())
                    : Algebra.add(
                            start(equation, k).inTime(notation.elapsed()),
                            notation.integral(
                                    equation.order(), readable(substitution.written(integrand(equation, k)))));
        });
        coefficients.forEach(line -> readable(line.right()));
        return List.of(new Display(Step.COMPONENT, k, lines), new Display(Step.COEFFICIENTS, k, coefficients));
    }

    private static Expr readable(Expr formula) {
        if (!Readability.allows(formula)) {
            throw new Polynomial.TooLarge();
        }
        return formula;
    }

    private Expr integrand(Equation equation, int k) {
        if (k == 0) {
            return recipe.startsForced() ? equation.forcing() : Algebra.ZERO;
        } else if (recipe.iterates()) {
            return equation.whole(term -> model.at(term, Algebra.number(k - 1)));
        }
        return polynomials
                .rightSide(equation, k - 1, k == 1 && !recipe.startsForced())
                .orElseThrow(Polynomial.TooLarge::new);
    }

    private List<Display> displays(int k, Map<String, SymbolicSeries> component, boolean withTransforms) {
        List<Line> inTime = new ArrayList<>();
        List<Line> inFrequency = new ArrayList<>();
        List<Line> coefficients = new ArrayList<>();
        component.forEach((state, series) -> {
            Expr symbol = notation.component(state, k);
            SymbolicSeries named = named(series, k > 0, coefficients);
            substitution.define(symbol, named);
            inTime.add(new Line(symbol, named.inTime(notation.elapsed())));
            if (withTransforms) {
                inFrequency.add(
                        new Line(notation.laplace(symbol), named.inFrequency(notation.letter(Letter.FREQUENCY))));
            }
        });
        if (!Readability.allows(coefficients) || !Readability.allows(inTime)) {
            throw new Polynomial.TooLarge();
        }
        model.totals().forEach((total, sum) -> substitution.define(notation.component(total, k), total(total, sum, k)));
        return List.of(
                new Display(Step.COMPONENT_TRANSFORM, k, inFrequency),
                new Display(withTransforms ? Step.INVERTED : Step.COMPONENT, k, inTime),
                new Display(Step.COEFFICIENTS, k, coefficients));
    }

    /** The initial values in a total keep its name: N(0). */
    private SymbolicSeries total(String name, Expr sum, int k) {
        Map<Polynomial, Polynomial> terms = new LinkedHashMap<>(substitution
                .apply(model.replace(sum, state -> notation.component(state, k)))
                .orElseThrow()
                .terms());
        terms.replace(Polynomial.ZERO, Polynomial.atom(notation.initial(name)));
        return new SymbolicSeries(terms);
    }

    /** Names each coefficient that is more than one symbol, or else brackets it, and adds the new definitions. */
    private SymbolicSeries named(SymbolicSeries series, boolean byName, List<Line> definitions) {
        Map<Polynomial, Polynomial> terms = new LinkedHashMap<>();
        series.terms().forEach((exponent, coefficient) -> {
            Expr formula = tidy(coefficient);
            if (!byName || formula.operands().isEmpty()) {
                terms.put(exponent, coefficient.size() > 1 ? Polynomial.atom(formula) : coefficient);
                return;
            }
            terms.put(exponent, Polynomial.atom(names.computeIfAbsent(coefficient, unused -> {
                Expr name = new Expr.Name(notation.spelling(Letter.COEFFICIENT) + "_" + (names.size() + 1));
                definitions.add(new Line(name, formula));
                return name;
            })));
        });
        return new SymbolicSeries(terms);
    }

    /** A term opens with its parameters, and ends with its functions. */
    private Expr tidy(Polynomial coefficient) {
        Comparator<Expr> functionsLast = Comparator.<Expr, Boolean>comparing(Expr.Call.class::isInstance)
                .thenComparing(atom -> notation.meaning(atom).isPresent())
                .thenComparing(names::containsValue)
                .thenComparing(atom -> !atom.operands().isEmpty());
        return coefficient.terms().stream()
                .map(term ->
                        new Polynomial.Term(term.coefficient(), term.monomial().sorted(functionsLast)).toExpr())
                .reduce(Algebra.ZERO, Sums::append);
    }

    private SymbolicSeries initial(String quantity) {
        return SymbolicSeries.constant(Polynomial.atom(notation.initial(quantity)));
    }
}
