package org.termwise.solver.numeric;

import org.termwise.model.Problem;
import org.termwise.solver.SolverFailure;

/** The condition that all methods of this package share. */
final class OrdinaryOnly {
    private OrdinaryOnly() {}

    static void require(Problem problem) {
        if (problem.isFractional()) {
            throw new SolverFailure("This method needs ordinary derivatives, and the model has a Caputo order below 1. "
                    + "Use abm, or a series method without a step.");
        }
    }
}
