package org.termwise.solver.reference;

import org.termwise.expr.Op;
import org.termwise.model.Problem;
import org.termwise.solver.Solution;
import org.termwise.solver.Solver;
import org.termwise.solver.numeric.AdaptiveSolver;
import org.termwise.solver.numeric.Scheme;
import org.termwise.solver.numeric.Stop;
import org.termwise.solver.numeric.Tolerance;
import org.termwise.solver.numeric.Trajectory;

/** The numerical reference of a model with ordinary derivatives: Taylor against DOP853, or Radau if it proves stiff. */
final class OrdinaryReference {
    private static final double SMOOTH_TARGET = 1e-12;
    private static final double SWITCHED_TARGET = 1e-9;
    private static final double STIFF_TARGET = 1e-8;

    /** A check finds switches a few bits late, which shows how much the rounding of their times matters. */
    private static final double CHECK_TIMING = 2e-15;

    private static final Tolerance FINEST = Tolerance.relativeOnly(Tolerance.FINEST);

    /** Coarser than the main run on purpose: their difference then exceeds the error of the reference. */
    private static final Tolerance CHECK = Tolerance.relativeOnly(1e-14).withTiming(CHECK_TIMING);

    private static final Tolerance RADAU = Tolerance.relativeOnly(1e-12);
    private static final Tolerance RADAU_CHECK = Tolerance.relativeOnly(1e-10).withTiming(CHECK_TIMING);

    /** Once a finer check stands in for the coarse one, that still guards against their agreeing by luck. */
    private static final double COARSE_WEIGHT = 0.1;

    private final Problem problem;
    private final double[] rows;
    private final double end;
    private final boolean switched;

    private OrdinaryReference(Problem problem, double[] rows, double end) {
        this.problem = problem;
        this.rows = rows;
        this.end = end;
        switched = problem.rates().has(Op.SELECT);
    }

    static Reference compute(Problem problem, double[] rows, double end) {
        return new OrdinaryReference(problem, rows, end).choose();
    }

    private Reference choose() {
        Trajectory taylor = new AdaptiveSolver(Scheme.TAYLOR, FINEST, true).solve(problem, end);
        if (taylor.stoppedBy(Stop.Cause.STIFF)) {
            return stiff();
        }
        // Taylor steps can escape stiffness where the fast terms cancel exactly, so the check looks out for it too.
        Trajectory check = new AdaptiveSolver(Scheme.DOP853, CHECK, true).solve(problem, end);
        return check.stoppedBy(Stop.Cause.STIFF) ? stiff() : explicit(taylor, check);
    }

    private Reference stiff() {
        String description = "The model is stiff: its fastest rates would hold an explicit method to tiny steps. "
                + "It is solved by the implicit Radau IIA method of order 9, and again at a looser tolerance.";
        Solver radau = solver(Scheme.RADAU9, RADAU);
        Solution check = solver(Scheme.RADAU9, RADAU_CHECK).solve(problem, end);
        return new Comparison(problem, radau.solve(problem, end), check, rows, end)
                .reference(
                        "Radau at two tolerances",
                        description + switchNote(),
                        STIFF_TARGET,
                        Witness.toRounding(problem, radau, end));
    }

    private Reference explicit(Trajectory taylor, Trajectory check) {
        String method = "Taylor against DOP853" + (switched ? ", restarted at each switch" : "");
        String description = "The model is " + (switched ? "" : "smooth and ") + "not stiff. It is solved by a Taylor "
                + "method of order 20, and independently by the Runge-Kutta method DOP853." + switchNote();
        double target = switched ? SWITCHED_TARGET : SMOOTH_TARGET;
        Witness rounding = Witness.toRounding(problem, solver(Scheme.TAYLOR, FINEST), end);
        Comparison first = new Comparison(problem, taylor, check, rows, end);
        if (first.errorEstimate() > target && !check.stoppedBy(Stop.Cause.LIMIT)) {
            // The fault may lie with the check, so it is repeated as finely as doubles allow.
            Trajectory finer = solver(Scheme.DOP853, FINEST).solve(problem, end);
            if (!finer.stoppedBy(Stop.Cause.LIMIT)) {
                return new Comparison(problem, taylor, finer, rows, end)
                        .reference(method, description, target, rounding, new Witness(check, COARSE_WEIGHT));
            }
        }
        return first.reference(method, description, target, rounding);
    }

    private String switchNote() {
        return switched ? " Each switch is located, and both computations restart there." : "";
    }

    private static AdaptiveSolver solver(Scheme scheme, Tolerance tolerance) {
        return new AdaptiveSolver(scheme, tolerance, false);
    }
}
