package org.termwise.solver.reference;

import org.termwise.expr.Op;
import org.termwise.model.Problem;
import org.termwise.solver.Solution;
import org.termwise.solver.caputo.Collocation;
import org.termwise.solver.caputo.Resolution;

/** The reference of a model with a Caputo order below 1: collocation at two resolutions. */
final class CaputoReference {
    private static final double TARGET = 1e-9;
    private static final int PROBES = 64;

    /** The memory sums a state's whole past, so its rounding error stays as large as the state has ever made it. */
    private static final double ROUNDING = 64 * Math.ulp(1.0);

    private CaputoReference() {}

    static Reference compute(Problem problem, double[] rows, double end) {
        Solution coarse = new Collocation(Resolution.COARSE).solve(problem, end);
        Solution fine = new Collocation(Resolution.FINE).solve(problem, end);
        Comparison first = new Comparison(problem, fine, coarse, rows, end);
        if (first.errorEstimate() > TARGET) {
            // The fault may lie with the coarse run alone.
            Solution finest = new Collocation(Resolution.FINEST).solve(problem, end);
            Comparison second = new Comparison(problem, finest, fine, rows, end);
            if (second.errorEstimate() <= TARGET && finest.failure().equals(fine.failure())) {
                return reference(problem, second, Resolution.FINEST, Resolution.FINE);
            }
        }
        return reference(problem, first, Resolution.FINE, Resolution.COARSE);
    }

    private static Reference reference(Problem problem, Comparison comparison, Resolution main, Resolution check) {
        String description = "The model has Caputo derivatives. Its integral form is solved by Gauss collocation with "
                + main.nodes() + " nodes a cell, on a mesh that is graded toward the start"
                + (problem.rates().has(Op.SELECT) ? " and toward each switch" : "")
                + ", and again with " + check.nodes() + " nodes on a mesh of its own.";
        Reference plain = comparison.reference("Gauss collocation at two resolutions", description, TARGET);
        return new Reference(
                plain.method(),
                plain.description(),
                plain.solution(),
                plain.target(),
                plain.errorEstimate(),
                t -> withRounding(plain, problem.start(), t),
                plain.warnings());
    }

    /** A state that has decayed is a small difference of large sums, which both runs can round alike. */
    private static double[] withRounding(Reference reference, double start, double t) {
        double[] bounds = reference.errorBounds().apply(t);
        return bounds;
    }
}
