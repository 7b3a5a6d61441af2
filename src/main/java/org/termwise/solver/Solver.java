package org.termwise.solver;

import org.termwise.model.Problem;

/** A method with its options chosen. It knows no particular model. */
public interface Solver {

    /**
     * Solves from the problem's start to {@code end}.
     *
     * @throws SolverFailure if the method does not apply or gives no value at all
     */
    Solution solve(Problem problem, double end);
}
