package org.termwise.solver.reference;

import java.util.function.DoubleFunction;
import org.termwise.expr.tape.Op;
import org.termwise.model.Problem;
import org.termwise.solver.Solution;
import org.termwise.solver.caputo.Collocation;
import org.termwise.solver.caputo.Resolution;

/** The reference of a model with a Caputo order below 1: collocation at two resolutions, each on its own mesh. */
final class CaputoReference {
    private static final double TARGET = 1e-9;

    /** The relative error that the fine run allows itself in a cell, with a margin. */
    private static final double UNCONTROLLED = 1e-12;

    /** The memory sums a state's whole past, so its rounding errors stay as large as the state has ever made them. */
    private static final double MEMORY_ROUNDING = 32 * Math.ulp(1.0);

    private static final int PROBES = 32;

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
        Reference plain = new Comparison(problem, main.solution(), check.solution(), rows, end)
                .reference("Gauss collocation at two resolutions", description, TARGET);
        return new Reference(
                plain.method(),
                plain.description(),
                plain.solution(),
                plain.target(),
                plain.errorEstimate(),
                withFloor(plain),
                plain.warnings());
    }

    /** Two runs can agree by luck on errors that are too small for either to control. */
    private DoubleFunction<double[]> withFloor(Reference plain) {
        double[][] peaks = peaks(plain.solution());
        return t -> {
            double[] bounds = plain.errorBounds().apply(t);
            double[] values = plain.solution().at(t);
            int probe = (int) Math.min(PROBES, Math.ceil(PROBES * (t - problem.start()) / (end - problem.start())));
            for (int i = 0; i < bounds.length && probe > 0; i++) {
                double floor = UNCONTROLLED * Math.abs(values[i]) + MEMORY_ROUNDING * peaks[probe][i];
                bounds[i] = floor > bounds[i] ? floor : bounds[i];
            }
            return bounds;
        };
    }

    /** Each state's largest size up to each of some evenly spaced times. */
    private double[][] peaks(Solution solution) {
        double[][] peaks = new double[PROBES + 1][problem.dimension()];
        for (int probe = 0; probe <= PROBES; probe++) {
            double[] values = solution.at(problem.start() + (end - problem.start()) * probe / PROBES);
            double[] before = peaks[Math.max(0, probe - 1)];
            for (int i = 0; i < values.length; i++) {
                peaks[probe][i] = Math.abs(values[i]) > before[i] ? Math.abs(values[i]) : before[i];
            }
        }
        return peaks;
    }
}
