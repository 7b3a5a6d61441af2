package org.termwise.solver.numeric;

import java.util.Optional;
import org.termwise.model.Problem;
import org.termwise.solver.Options;
import org.termwise.solver.Solver;

/**
 * An adaptive method at a tolerance.
 *
 * @param whenStiff the tolerance at which Radau takes over if the model proves stiff; without one it never does
 */
public record AdaptiveSolver(Scheme scheme, Tolerance tolerance, Optional<Tolerance> whenStiff) implements Solver {
    /** The solver that a study asks for. */
    public static AdaptiveSolver of(Scheme scheme, Options options) {
        return new AdaptiveSolver(scheme, Tolerance.mixed(options.tolerance()), Optional.empty());
    }

    @Override
    public Trajectory solve(Problem problem, double end) {
        Rates rates = Rates.of(problem);
        AdaptiveMarch own = new AdaptiveMarch(scheme, tolerance, rates, problem.start(), end);
        Node first = own.first(problem.initial());
        March march = own;
        if (whenStiff.isPresent()) {
            March radau = new AdaptiveMarch(Scheme.RADAU13, whenStiff.get(), rates, problem.start(), end);
            march = new Handover(scheme, own, radau, rates, first, end);
        }
        return Trajectory.follow(march, first, end, new Monitor(problem, end, rates, this)::inspect);
    }
}
