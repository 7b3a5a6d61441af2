package org.termwise.report.derivation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.termwise.expr.Algebra;
import org.termwise.expr.Expr;
import org.termwise.expr.Polynomial;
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
                Optional<Map<String, SymbolicSeries>> component = component(k);
                if (component.isEmpty()) {
                    return new Working(
                            displays,
                            List.of(from + "the integrand is not a polynomial in the time. It is expanded "
                                    + "as a series first, so the result is given in numbers only."));
                }
                displays.addAll(displays(k, component.get(), withTransforms));
            } catch (Polynomial.TooLarge tooLarge) {
                return new Working(displays, List.of(from + "the formulas are too long to read in symbols."));
            }
        }
        return new Working(displays, List.of());
    }

    private Optional<Map<String, SymbolicSeries>> component(int k) {
        Map<String, SymbolicSeries> component = new LinkedHashMap<>();
        for (Equation equation : model.equations()) {
            Optional<SymbolicSeries> integrand = substitution.apply(integrand(equation, k));
            if (integrand.isEmpty()) {
                return Optional.empty();
            }
            SymbolicSeries start = k == 0 || recipe.iterates() ? initial(equation.state()) : SymbolicSeries.ZERO;
            component.put(
                    equation.state(),
                    start.add(integrand.get().integrate(equation.order())).ascending());
        }
        return Optional.of(component);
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

    /** A total that is still constant keeps its name: N(0). */
    private SymbolicSeries total(String name, Expr sum, int k) {
        SymbolicSeries series = substitution
                .apply(model.replace(sum, state -> notation.component(state, k)))
                .orElseThrow();
        return k == 0 && series.asConstant().isPresent() ? initial(name) : series;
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
