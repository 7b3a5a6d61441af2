package org.termwise.report.derivation;

import java.util.List;
import java.util.Optional;
import org.termwise.expr.Expr;

/**
 * Equations that are shown together, as one step of a derivation.
 *
 * @param index the component, or the power of the embedding parameter, in a step that comes once for each; in a step that
 *     holds for every index, the first for which it does
 * @param term the nonlinear term whose polynomials these are
 */
public record Display(Step step, int index, List<Line> lines, Optional<Expr> term) {

    Display(Step step, int index, List<Line> lines) {
        this(step, index, lines, Optional.empty());
    }

    Display(Step step, List<Line> lines) {
        this(step, 0, lines);
    }

    /** What a display says. */
    public enum Step {
        INTEGRAL_FORM,
        LAPLACE_RULE,
        TRANSFORMED,
        SOLVED_FOR_TRANSFORM,
        DECOMPOSITION,
        TOTALS,
        FIRST_COMPONENT,
        FORCED_COMPONENT,
        NEXT_COMPONENT,
        HOMOTOPY,
        CORRECTION_FUNCTIONAL,
        EMBEDDED_FUNCTIONAL,
        EMBEDDED_SERIES,
        POWER,
        GENERAL_POWER,
        FIRST_ITERATE,
        FORCED_PROBLEM,
        NEXT_PROBLEM,
        MULTIPLIER_TAKEN,
        NEXT_ITERATE,
        TRANSFORM_SERIES,
        NAMED_TERMS,
        RECURRENCE,
        FIRST_TRANSFORM,
        POLYNOMIALS,
        TERM_TRANSFORMS,
        COMPONENT,
        COMPONENT_TRANSFORM,
        INVERTED,
        COEFFICIENTS,
        TRANSFORM_VALUE
    }
}
