package org.termwise.solver.reference;

import java.util.List;
import org.termwise.model.Problem;
import org.termwise.solver.Solution;

/** Chooses and computes the reference. */
public final class References {
    private References() {}

    /** The reference from the start to {@code end}, judged at the ascending table rows. It never throws. */
    public static Reference compute(Problem problem, double[] rows, double end) {
        Reference numerical =
                problem.isFractional() ? fractional(problem) : OrdinaryReference.compute(problem, rows, end);
        return problem.model().exact().isEmpty() ? numerical : ExactReference.compute(problem, numerical, rows, end);
    }

    private static Reference fractional(Problem problem) {
        Solution none = new Solution.Failed(problem.dimension(), "The reference is not written yet.");
        return new Reference("None", "", none, 0, Double.NaN, none::at, List.of());
    }
}
