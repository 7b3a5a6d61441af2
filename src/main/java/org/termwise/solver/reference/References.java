package org.termwise.solver.reference;

import org.termwise.model.Problem;

/** Chooses and computes the reference. */
public final class References {
    private References() {}

    /** The reference from the start to {@code end}, judged at the ascending table rows. It never throws. */
    public static Reference compute(Problem problem, double[] rows, double end) {
        Reference numerical = problem.isFractional()
                ? CaputoReference.compute(problem, rows, end)
                : OrdinaryReference.compute(problem, rows, end);
        return problem.model().exact().isEmpty() ? numerical : ExactReference.compute(problem, numerical, rows, end);
    }
}
