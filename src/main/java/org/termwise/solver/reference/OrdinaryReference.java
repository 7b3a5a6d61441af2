package org.termwise.solver.reference;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.termwise.expr.Op;
import org.termwise.model.Problem;
import org.termwise.solver.Solution;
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

    private static final double FINEST = 1e-16;

    /** Coarser than the Taylor run on purpose: their difference then exceeds the error of the reference. */
    private static final double CHECK = 1e-14;

    private static final double RADAU = 1e-12;
    private static final double RADAU_CHECK = 1e-10;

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
        Trajectory taylor = new AdaptiveSolver(Scheme.TAYLOR, Tolerance.relativeOnly(FINEST), true).solve(problem, end);
        if (stopped(taylor, Stop.Cause.STIFF, Stop.Cause.LIMIT, Stop.Cause.STALL, Stop.Cause.BLOW_UP)) {
            Trajectory radau = solve(Scheme.RADAU9, RADAU);
            if (stopped(taylor, Stop.Cause.STIFF) && stopped(radau, Stop.Cause.LIMIT)) {
                // With many states, a great many cheap steps can still beat the linear algebra.
                taylor = solve(Scheme.TAYLOR, FINEST);
            }
            boolean further = radau.reach() - taylor.reach() > 1e-6 * (taylor.reach() - problem.start());
            if (further || stopped(taylor, Stop.Cause.STIFF)) {
                return stiff(radau);
            }
        }
        return explicit(taylor);
    }

    private Reference stiff(Trajectory radau) {
        String description = "The model is stiff: its fastest rates would hold an explicit method to tiny steps. "
                + "It is solved by the implicit Radau IIA method of order 9, and again at a looser tolerance.";
        return compare(radau, solve(Scheme.RADAU9, RADAU_CHECK))
                .reference("Radau at two tolerances", description + switchNote(), STIFF_TARGET);
    }

    private Reference explicit(Trajectory taylor) {
        String method = "Taylor against DOP853" + (switched ? ", restarted at each switch" : "");
        String description = "The model is " + (switched ? "" : "smooth and ") + "not stiff. It is solved by a Taylor "
                + "method of order 20, and independently by the Runge-Kutta method DOP853." + switchNote();
        double target = switched ? SWITCHED_TARGET : SMOOTH_TARGET;
        Reference first = compare(taylor, solve(Scheme.DOP853, CHECK)).reference(method, description, target);
        if (!(first.errorEstimate() > target)) {
            return first;
        }
        // The fault may lie with the check, so it is repeated as finely as doubles allow.
        Trajectory finer = solve(Scheme.DOP853, FINEST);
        return stopped(finer, Stop.Cause.LIMIT)
                ? first
                : backedBy(compare(taylor, finer).reference(method, description, target), first);
    }

    /** Two equally good runs can agree by luck. The coarse check, scaled by its tolerance, is a second witness. */
    private static Reference backedBy(Reference fine, Reference coarse) {
        DoubleFunction<double[]> bounds = t -> {
            double[] own = fine.errorBounds().apply(t);
            double[] other = coarse.errorBounds().apply(t);
            Arrays.setAll(own, i -> Math.max(own[i], other[i] * FINEST / CHECK));
            return own;
        };
        return new Reference(
                fine.method(),
                fine.description(),
                fine.solution(),
                fine.target(),
                fine.errorEstimate(),
                bounds,
                fine.warnings());
    }

    private String switchNote() {
        return switched ? " Each switch is located, and both computations restart there." : "";
    }

    private Trajectory solve(Scheme scheme, double tolerance) {
        return new AdaptiveSolver(scheme, Tolerance.relativeOnly(tolerance), false).solve(problem, end);
    }

    private Comparison compare(Solution main, Solution check) {
        return new Comparison(problem, main, check, rows, end);
    }

    private static boolean stopped(Trajectory trajectory, Stop.Cause... causes) {
        return trajectory.stop().isPresent()
                && List.of(causes).contains(trajectory.stop().get().cause());
    }
}
