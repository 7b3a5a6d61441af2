package org.termwise.solver.numeric;

import org.termwise.model.Problem;
import org.termwise.solver.Options;
import org.termwise.solver.Solver;

/**
 * An adaptive method at a tolerance.
 *
 * @param yieldsToStiffness whether to stop as soon as an implicit method would do better
 */
public record AdaptiveSolver(Scheme scheme, Tolerance tolerance, boolean yieldsToStiffness) implements Solver {

    /** The solver that a study asks for. */
    public static AdaptiveSolver of(Scheme scheme, Options options) {
        return new AdaptiveSolver(scheme, Tolerance.mixed(options.tolerance()), false);
    }

    @Override
    public Trajectory solve(Problem problem, double end) {
        OrdinaryOnly.require(problem);
        Rates rates = new Rates(problem.rates(), new Work());
        AdaptiveMarch march = new AdaptiveMarch(scheme, tolerance, rates, problem.start(), end);
        Monitor monitor = new Monitor(problem, end, rates, this);
        return Trajectory.follow(march, march.first(problem.initial()), end, monitor::inspect);
    }
}
