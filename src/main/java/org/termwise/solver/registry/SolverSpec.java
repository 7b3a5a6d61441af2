package org.termwise.solver.registry;

import org.termwise.model.Problem;
import org.termwise.solver.Options;
import org.termwise.solver.Solution;
import org.termwise.solver.SolverFailure;

/** A method with its options: what a study asks for under one label. */
public record SolverSpec(Method method, Options options) {

    /** Solves up to {@code end}. A method that cannot run gives a failed solution, not an exception. */
    public Solution solve(Problem problem, double end) {
        try {
            return method.solver(options).solve(problem, end);
        } catch (SolverFailure failure) {
            return new Solution.Failed(problem.dimension(), failure.sentence());
        }
    }

    public SolverSpec withOrder(int order) {
        return new SolverSpec(method, options.withOrder(order));
    }
}
