package org.termwise.solver.reference;

import org.termwise.expr.Op;
import org.termwise.model.Problem;
import org.termwise.solver.Solution;
import org.termwise.solver.caputo.Collocation;
import org.termwise.solver.caputo.Resolution;

/** The reference of a model with a Caputo order below 1: collocation at two resolutions, each on its own mesh. */
final class CaputoReference {
    private static final double TARGET = 1e-9;

    private final Problem problem;
    private final double[] rows;
    private final double end;

    private record Run(Resolution resolution, Solution solution) {
        boolean stopped() {
            return solution.failure().isPresent();
        }
    }

    private CaputoReference(Problem problem, double[] rows, double end) {
        this.problem = problem;
        this.rows = rows;
        this.end = end;
    }

    static Reference compute(Problem problem, double[] rows, double end) {
        return new CaputoReference(problem, rows, end).choose();
    }

    private Reference choose() {
        Run coarse = run(Resolution.COARSE);
        Run fine = run(Resolution.FINE);
        Reference first = compare(fine, coarse);
        if (!(first.errorEstimate() > TARGET) && fine.stopped() == coarse.stopped()) {
            return first;
        }
        // The fault may lie with one run alone. If it does not, the first pair gives the more cautious bounds.
        Run finest = run(Resolution.FINEST);
        Run partner = fine.stopped() && !coarse.stopped() ? coarse : fine;
        Reference second = compare(finest, partner);
        return second.errorEstimate() <= TARGET && finest.stopped() == partner.stopped() ? second : first;
    }

    private Run run(Resolution resolution) {
        return new Run(resolution, new Collocation(resolution).solve(problem, end));
    }

    private Reference compare(Run main, Run check) {
        String description = "The model has Caputo derivatives. Its integral form is solved by Gauss collocation with "
                + main.resolution().nodes() + " nodes a cell, on a mesh that is graded toward the start"
                + (problem.rates().has(Op.SELECT) ? " and toward each switch" : "")
                + ", and again with " + check.resolution().nodes() + " nodes on a mesh of its own.";
        return new Comparison(problem, main.solution(), check.solution(), rows, end)
                .reference("Gauss collocation at two resolutions", description, TARGET);
    }
}
