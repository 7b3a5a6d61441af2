package org.termwise.report.derivation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.algebra.Monomial;
import org.termwise.expr.algebra.Polynomial;
import org.termwise.model.Model;
import org.termwise.model.Problem;
import org.termwise.solver.series.Forcing;

/** The model's equations split into terms, as far as they can be shown, with a name for each nonlinear term. */
final class SplitModel {
    private final Model model;
    private final Map<String, Double> parameters;
    private final boolean hasTime;
    private final Notation notation;
    private final boolean timeIsVariable;
    private final Inliner inliner;
    private final List<String> quantities;
    private final Set<String> quantityNames;
    private final List<Equation> equations = new ArrayList<>();
    private final Set<Monomial> nonlinear = new LinkedHashSet<>();
    private final Map<String, Expr> totals = new LinkedHashMap<>();

    private SplitModel(Problem problem, Notation notation, boolean timeIsVariable) {
        model = problem.model();
        parameters = problem.parameters();
        hasTime = hasTime(model);
        this.notation = notation;
        this.timeIsVariable = timeIsVariable;
        inliner = new Inliner(model);
        quantities = model.quantities();
        quantityNames = new HashSet<>(quantities);
        model.states().stream().limit(Readability.MOST_STATES).forEach(this::include);
    }

    /** For the methods that carry the time along in their coefficients and their forcing. */
    static SplitModel byStates(Problem problem, Notation notation) {
        return new SplitModel(problem, notation, false);
    }

    /** For the differential transform, which expands the time too. The forcing is then among the terms. */
    static SplitModel byStatesAndTime(Problem problem, Notation notation) {
        return new SplitModel(problem, notation, true);
    }

    private void include(String state) {
        Equation equation;
        try {
            equation = split(state);
        } catch (Polynomial.TooLarge tooLarge) {
            // Left out, which omissions() says.
            return;
        }
        Set<Monomial> added = new LinkedHashSet<>(equation.coefficients().keySet());
        added.removeIf(term -> isState(term) || nonlinear.contains(term));
        if (nonlinear.size() + added.size() <= Readability.MOST_NONLINEAR_TERMS
                && Readability.allows(equation.whole(Monomial::toExpr))) {
            equations.add(equation);
            nonlinear.addAll(added);
            added.forEach(term -> Exprs.names(term.toExpr())
                    .forEach(name -> inliner.total(name).ifPresent(sum -> totals.put(name, sum))));
        }
    }

    private Equation split(String state) {
        Expr whole = inliner.inline(Objects.requireNonNull(model.equations().get(state)));
        Expr forcing = timeIsVariable ? Algebra.ZERO : Forcing.of(whole, quantityNames, parameters);
        Map<Monomial, Polynomial> collected = new LinkedHashMap<>();
        for (Polynomial.Term term : Sums.multiplyOut(Algebra.subtract(whole, forcing), this::isVariable)
                .terms()) {
            Monomial variables = term.monomial().only(atom -> Exprs.any(atom, this::isVariable));
            Monomial constants = term.monomial().only(atom -> !Exprs.any(atom, this::isVariable));
            collected.merge(
                    variables.sorted(Comparator.comparingInt(this::rank)),
                    Polynomial.term(term.coefficient(), constants),
                    Polynomial::add);
        }
        Map<Monomial, Expr> coefficients = new LinkedHashMap<>();
        collected.forEach((term, coefficient) -> {
            // Sums of parameters were kept whole, so a coefficient may vanish only now.
            if (!Polynomial.of(coefficient.toExpr()).isZero()) {
                coefficients.put(term, Sums.signOutside(coefficient));
            }
        });
        return new Equation(state, order(state), forcing, coefficients);
    }

    private Expr order(String state) {
        // With t in the model the differential transform runs only at order 1, whatever the order is called.
        return timeIsVariable && hasTime ? Algebra.ONE : model.order(state);
    }

    /** Whether an equation holds the time, itself or through derived quantities. */
    static boolean hasTime(Model model) {
        Deque<Expr> pending = new ArrayDeque<>(model.equations().values());
        Set<String> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            Expr expr = pending.pop();
            if (Exprs.hasTime(expr)) {
                return true;
            }
            for (String name : Exprs.names(expr)) {
                Expr definition = model.derived().get(name);
                if (definition != null && seen.add(name)) {
                    pending.push(definition);
                }
            }
        }
        return false;
    }

    private boolean isVariable(Expr leaf) {
        return isQuantity(leaf) || (timeIsVariable && leaf instanceof Expr.Time);
    }

    private boolean isQuantity(Expr leaf) {
        return leaf instanceof Expr.Name name && quantityNames.contains(name.name());
    }

    /** The time first, then the quantities in the model's order, then the functions of them. */
    private int rank(Expr atom) {
        return atom instanceof Expr.Name name ? rank(name.name()) : atom instanceof Expr.Time ? -1 : quantities.size();
    }

    int rank(String quantity) {
        return quantities.indexOf(quantity);
    }

    static boolean isState(Monomial term) {
        return term.toExpr() instanceof Expr.Name;
    }

    Notation notation() {
        return notation;
    }

    boolean hasTime() {
        return hasTime;
    }

    boolean timeIsVariable() {
        return timeIsVariable;
    }

    List<Equation> equations() {
        return equations;
    }

    /** A line for each equation. */
    List<Line> lines(Function<Equation, Expr> left, Function<Equation, Expr> right) {
        return equations.stream()
                .map(equation -> new Line(left.apply(equation), right.apply(equation)))
                .toList();
    }

    /** A family's letter for each nonlinear term that passes the test. */
    Map<Monomial, String> families(Predicate<Monomial> test) {
        List<Monomial> terms = nonlinear.stream().filter(test).toList();
        List<String> letters = notation.families(terms.size());
        Map<Monomial, String> families = new LinkedHashMap<>();
        terms.forEach(term -> families.put(term, letters.get(families.size())));
        return families;
    }

    /** The first state, which stands for all of them, and every nonlinear term, as sums of weighted components. */
    List<Line> expansions(Expr weight) {
        Expr n = notation.letter(Letter.COMPONENT_INDEX);
        Function<String, Expr> series = of -> notation.series(Algebra.multiply(weight, notation.component(of, n)));
        List<Line> lines = new ArrayList<>();
        equations.stream().limit(1).forEach(first -> lines.add(new Line(first.name(), series.apply(first.state()))));
        families(term -> true).forEach((term, letter) -> lines.add(new Line(term.toExpr(), series.apply(letter))));
        return lines;
    }

    /** An equation's right-hand side at one component, without the forcing and with a letter for each polynomial. */
    Expr inFamilies(Equation equation, Map<Monomial, String> families, Expr index) {
        return equation.rest(term -> {
            String letter = families.get(term);
            return letter == null ? at(term, index) : notation.component(letter, index);
        });
    }

    /** The sums of states that kept their names. */
    Map<String, Expr> totals() {
        return totals;
    }

    /** What each total is, when every quantity is written as given. */
    Display totals(Function<String, Expr> writing) {
        List<Line> lines = new ArrayList<>();
        totals.forEach((name, sum) -> lines.add(new Line(writing.apply(name), replace(sum, writing))));
        return new Display(Display.Step.TOTALS, lines);
    }

    /** An expression with every state and total written as given. */
    Expr replace(Expr expr, Function<String, Expr> writing) {
        return Exprs.replaceLeaves(
                expr, leaf -> leaf instanceof Expr.Name name && isQuantity(name) ? writing.apply(name.name()) : leaf);
    }

    /** A component of a quantity or of a family, or its transform if the time is a variable. */
    Expr indexed(String of, int index) {
        return timeIsVariable ? notation.transform(of, Algebra.number(index)) : notation.component(of, index);
    }

    /** A term at one component or iterate. */
    Expr at(Monomial term, Expr index) {
        return replace(term.toExpr(), quantity -> notation.component(quantity, index));
    }

    boolean isComplete() {
        return equations.size() == model.equations().size();
    }

    boolean isForced() {
        return equations.stream().anyMatch(equation -> !Algebra.is(equation.forcing(), 0));
    }

    boolean isLinear() {
        return nonlinear.isEmpty();
    }

    List<String> omissions() {
        if (isComplete()) {
            return List.of();
        }
        return List.of(
                equations.isEmpty()
                        ? "Multiplied out, the equations are too long to read, so the working in symbols is left out."
                        : "The working covers " + equations.size() + " of the "
                                + model.equations().size()
                                + " states. The rest follow the same pattern, and would be too long to read.");
    }
}
