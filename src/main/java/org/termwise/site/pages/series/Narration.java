package org.termwise.site.pages.series;

import org.termwise.expr.Exprs;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;
import org.termwise.report.derivation.Display;
import org.termwise.report.derivation.Letter;
import org.termwise.report.derivation.Notation;
import org.termwise.report.derivation.Symbol;
import org.termwise.site.document.Prose;

/** The sentence that leads into each display of a derivation. */
final class Narration {
    private final SymbolSetter setter;
    private final Notation notation;
    private final String state;
    private final boolean iterates;

    /** The state stands for all of them wherever a sentence needs an example. */
    Narration(SymbolSetter setter, String state, boolean iterates) {
        this.setter = setter;
        this.state = state;
        this.iterates = iterates;
        notation = setter.notation();
    }

    Prose before(Display display) {
        Formula n = setter.letter(Letter.COMPONENT_INDEX);
        Formula p = setter.letter(Letter.EMBEDDING);
        int index = display.index();
        return switch (display.step()) {
            case INTEGRAL_FORM -> Prose.text("Integrate each equation from the start:");
            case LAPLACE_RULE -> Prose.of("The Laplace transform in {} of a derivative is", notation.elapsed());
            case TRANSFORMED -> Prose.text("Transform both sides of each equation:");
            case SOLVED_FOR_TRANSFORM -> Prose.text("Solve for the transform of each state:");
            case DECOMPOSITION ->
                Prose.text(
                        display.lines().size() > 1
                                ? "Write each state as a sum of components, and each nonlinear term as a sum of"
                                        + " Adomian polynomials:"
                                : "Write each state as a sum of components:");
            case TOTALS -> Prose.text("A total is the same sum at every index:");
            case FIRST_COMPONENT -> Prose.text("Component 0 starts the recurrence:");
            case FORCED_COMPONENT ->
                Prose.text("Component 1 takes the forcing, the part of each equation that holds no state:");
            case NEXT_COMPONENT ->
                Prose.of("Each further component follows from those before it. For {}:", from(n, index));
            case HOMOTOPY ->
                Prose.of(
                        "As {} goes from 0 to 1, the homotopy turns a problem with a constant solution into the model:",
                        p);
            case CORRECTION_FUNCTIONAL ->
                Prose.of(
                        "The correction functional takes one iterate to the next, with a Lagrange multiplier {}:",
                        setter.letter(Letter.MULTIPLIER));
            case EMBEDDED_FUNCTIONAL -> Prose.of("Take {}, and embed the parameter {}:", minusOne(), p);
            case EMBEDDED_SERIES ->
                Prose.of(
                        "Expand each state{} in powers of {}. The solution is the sum at {}:",
                        display.lines().size() > 1 ? " and each nonlinear term" : "",
                        p,
                        equal(p, 1));
            case POWER -> power(display, p);
            case GENERAL_POWER ->
                Prose.of(
                        "In general, for {}, the coefficients of {} give",
                        from(n, index),
                        Formulas.sup(p, Formulas.row(n, Formulas.PLUS, Formulas.number(1))));
            case FIRST_ITERATE -> Prose.text("The iteration starts from the initial values:");
            case FORCED_PROBLEM ->
                Prose.text(
                        "Iterate 0 solves the problem with the forcing alone, the part of each equation that holds no"
                                + " state:");
            case NEXT_PROBLEM ->
                Prose.text("Each further iterate solves a problem whose right-hand side is known. All start from the"
                        + " initial values:");
            case MULTIPLIER_TAKEN -> Prose.of("With {} it becomes", minusOne());
            case NEXT_ITERATE -> Prose.text("Integrating gives");
            case TRANSFORM_SERIES ->
                Prose.of(
                        "The differential transform {} of each state is a coefficient of its series:",
                        setter.set(notation.transform(state, notation.letter(Letter.TRANSFORM_INDEX))));
            case NAMED_TERMS ->
                Prose.text("Name the terms that are not short products of states. Their transforms are listed below:");
            case RECURRENCE -> recurrence(display);
            case FIRST_TRANSFORM -> Prose.text("The recurrence starts from the initial values:");
            case POLYNOMIALS, TERM_TRANSFORMS ->
                Prose.of("For {}:", setter.set(display.term().orElseThrow()));
            case COMPONENT -> Prose.of(iterates ? "Iterate {}:" : "Component {}:", index);
            case COMPONENT_TRANSFORM -> Prose.of("Component {} in the Laplace domain:", index);
            case INVERTED -> Prose.text("Inverted:");
            case COEFFICIENTS -> Prose.text("where");
            case TRANSFORM_VALUE ->
                Prose.of("At {} the recurrence gives", equal(setter.letter(Letter.TRANSFORM_INDEX), index - 1));
        };
    }

    private static Prose power(Display display, Formula p) {
        Formula power = Formulas.sup(p, Formulas.number(display.index()));
        return display.index() == 0
                ? Prose.of(
                        "Equate like powers. Component 0 takes the initial values, and every other starts at 0. The"
                                + " coefficients of {}:",
                        power)
                : Prose.of("The coefficients of {}:", power);
    }

    private Prose recurrence(Display display) {
        Prose rule = Prose.text("A derivative shifts the index, and a product becomes a convolution.");
        boolean forced = display.lines().stream()
                .anyMatch(line ->
                        Exprs.any(line.right(), leaf -> notation.meaning(leaf).orElse(null) instanceof Symbol.Delta));
        return forced
                ? Prose.of(
                        "{} With {} equal to 1 at 0 and to 0 elsewhere, the equations become",
                        rule,
                        setter.letter(Letter.KRONECKER))
                : Prose.of("{} The equations become", rule);
    }

    private Formula minusOne() {
        return equal(setter.letter(Letter.MULTIPLIER), -1);
    }

    private static Formula equal(Formula letter, int value) {
        return Formulas.row(letter, Formulas.EQUALS, Formulas.number(value));
    }

    private static Formula from(Formula letter, int first) {
        return Formulas.row(letter, Formulas.sign("≥"), Formulas.number(first));
    }
}
