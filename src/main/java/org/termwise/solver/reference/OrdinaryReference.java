package org.termwise.solver.reference;

import java.util.Optional;
import org.termwise.expr.tape.Op;
import org.termwise.model.Problem;
import org.termwise.solver.numeric.AdaptiveSolver;
import org.termwise.solver.numeric.Scheme;
import org.termwise.solver.numeric.Stop;
import org.termwise.solver.numeric.Tolerance;
import org.termwise.solver.numeric.Trajectory;

/** The numerical reference of a model with ordinary derivatives: Taylor against DOP853, and Radau once it proves stiff. */
final class OrdinaryReference {
    private static final double SMOOTH_TARGET = 1e-12;
    private static final double SWITCHED_TARGET = 1e-9;
    private static final double STIFF_TARGET = 1e-8;

    /** A check finds switches a few bits late, which shows how much the rounding of their times matters. */
    private static final double CHECK_TIMING = 2e-15;

    private static final AdaptiveSolver MAIN = solver(Scheme.TAYLOR, Tolerance.FINEST, 1e-12, 0);

    /** Coarser than the main run on purpose: their difference then exceeds the error of the reference. */
    private static final AdaptiveSolver CHECK = solver(Scheme.DOP853, 1e-14, 1e-10, CHECK_TIMING);

    /** Stiffness makes DOP853 crawl long before its steps are unstable, so a Taylor method leads up to Radau here too. */
    private static final AdaptiveSolver STIFF_CHECK = solver(Scheme.TAYLOR, 1e-14, 1e-10, CHECK_TIMING);

    private static final AdaptiveSolver FINER_CHECK = solver(Scheme.DOP853_HALVED, Tolerance.FINEST, 1e-11, 0);

    /** Once a finer check stands in for the coarse one, that still guards against their agreeing by luck. */
    private static final double COARSE_WEIGHT = 0.1;

    private OrdinaryReference() {}

    private static AdaptiveSolver solver(Scheme scheme, double tolerance, double whenStiff, double timing) {
        return new AdaptiveSolver(
                scheme,
                Tolerance.relativeOnly(tolerance, timing),
                Optional.of(Tolerance.relativeOnly(whenStiff, timing)));
    }

    static Reference compute(Problem problem, double[] rows, double end) {
        Trajectory main = MAIN.solve(problem, end);
        Trajectory check = (main.provedStiff() ? STIFF_CHECK : CHECK).solve(problem, main.reach());
        Kind kind = Kind.of(problem, main, check);
        Witness rounding = Witness.toRounding(problem, MAIN, main.reach());
        Comparison comparison = new Comparison(problem, main, check, rows, end);
        if (comparison.errorEstimate() > kind.target() && !check.stoppedBy(Stop.Cause.LIMIT)) {
            // The fault may lie with the check, so it is repeated as finely as doubles allow.
            Trajectory finer = FINER_CHECK.solve(problem, main.reach());
            if (!finer.stoppedBy(Stop.Cause.LIMIT)) {
                return Kind.of(problem, main, finer)
                        .label(
                                new Comparison(problem, main, finer, rows, end),
                                rounding,
                                new Witness(check, COARSE_WEIGHT));
            }
        }
        return kind.label(comparison, rounding);
    }

    private record Kind(boolean stiff, boolean switched) {
        static Kind of(Problem problem, Trajectory main, Trajectory check) {
            return new Kind(
                    main.provedStiff() || check.provedStiff(), problem.rates().has(Op.SELECT));
        }

        double target() {
            return stiff ? STIFF_TARGET : switched ? SWITCHED_TARGET : SMOOTH_TARGET;
        }

        Reference label(Comparison comparison, Witness... witnesses) {
            String method = stiff ? "Radau at two tolerances" : "Taylor against DOP853";
            String description = stiff
                    ? "The model is stiff: its fastest rates hold explicit methods to tiny steps. Once they do, the "
                            + "implicit Radau IIA method takes over, in two computations at different tolerances."
                    : "The model is solved by a Taylor method of order 20, and independently by the Runge-Kutta "
                            + "method DOP853.";
            return comparison.reference(
                    method + (switched ? ", restarted at each switch" : ""),
                    description + (switched ? " Each switch is located, and both computations restart there." : ""),
                    target(),
                    witnesses);
        }
    }
}
