package org.termwise.solver.numeric;

import org.termwise.model.Problem;
import org.termwise.series.TaylorJet;
import org.termwise.solver.Options;
import org.termwise.solver.Solution;
import org.termwise.solver.Solver;
import org.termwise.solver.SolverFailure;

/** The Taylor method that a study asks for. Unlike the reference, it does not let another method make its start. */
public record TaylorSolver(Options options) implements Solver {
    private static final int ORDER = 6;

    /** So short that only a singular point, and no fast rate, leaves a coefficient without a value. */
    private static final double UNIT = 1e-18;

    @Override
    public Solution solve(Problem problem, double end) {
        TaylorJet jet = new TaylorJet(Rates.of(problem).tape(), ORDER);
        jet.expandSolution(problem.start(), problem.initial(), UNIT);
        for (int i = 0; i < problem.dimension(); i++) {
            double[] coefficients = jet.slot(i);
            // A rate that has no value at all is explained by the march.
            if (Double.isFinite(coefficients[1]) && !Vectors.isFinite(coefficients)) {
                throw new SolverFailure("The start is a singular point, such as a root of 0, so the solution has no"
                        + " Taylor series there. Use dop853, or start a little away from that point.");
            }
        }
        return AdaptiveSolver.of(Scheme.TAYLOR, options).solve(problem, end);
    }
}
