package org.termwise.solver.numeric;

import org.jspecify.annotations.Nullable;

/**
 * Radau IIA steps by simplified Newton iteration with the exact Jacobian. The error estimate is the damped defect of the
 * collocation polynomial at the start of the step, as in RADAU5 (Hairer and Wanner 1996, section IV.8).
 */
final class RadauStepper implements Stepper {
    private static final int MOST_ITERATIONS = 16;

    /** The true error lies far below its estimate, so the iteration must go far below the tolerance. */
    private static final double NEWTON_SHARE = 1e-3;

    /** States that start at zero come to life one iteration after another, which looks like divergence. */
    private static final int FREE_ITERATIONS = 4;

    private static final int MOST_HALVINGS = 6;

    private final RadauTableau tableau;
    private final Rates rates;
    private final Tolerance tolerance;

    /** What every attempt from one node shares. */
    private record Origin(Node node, double[] slope, double[][] jacobian, double[] noise) {}

    RadauStepper(int stages, Rates rates, Tolerance tolerance) {
        this.tableau = RadauTableau.of(stages);
        this.rates = rates;
        this.tolerance = tolerance;
    }

    @Override
    public @Nullable Step step(Node from, double limit, double least) {
        Origin origin = origin(from);
        return StepControl.step(from, limit, least, tableau.stages() + 1, to -> attempt(origin, to));
    }

    @Override
    public double[] increment(Node from, double t) {
        return increment(from, t, MOST_HALVINGS);
    }

    /** Newton's iteration may fail on a shorter step although it converged on the whole one. */
    private double[] increment(Node from, double t, int halvings) {
        StepControl.Trial trial = attempt(origin(from), t);
        if (!Double.isNaN(trial.error()) || halvings == 0) {
            return trial.increment();
        }
        return HalvingStepper.inHalves(from, t, (node, time) -> increment(node, time, halvings - 1));
    }

    private Origin origin(Node node) {
        double t = node.t();
        return new Origin(node, rates.at(t, node.y()), rates.jacobian(t, node.y()), rates.noise(t, node.y()));
    }

    private StepControl.Trial attempt(Origin origin, double to) {
        double h = to - origin.node.t();
        RadauMatrix matrix = new RadauMatrix(tableau, origin.jacobian, h);
        double[] floor = roundingFloor(origin, h);
        double[][] stages = new double[tableau.stages()][rates.dimension()];
        double[] increment = stages[stages.length - 1];
        boolean converged = iterate(origin.node, h, matrix, floor, stages);
        rates.work().add(matrix.cost());
        if (!converged || !Vectors.isFinite(rates.at(to, origin.node.plus(increment)))) {
            return new StepControl.Trial(increment, Double.NaN);
        }
        double[] defect = new double[increment.length];
        for (int i = 0; i < defect.length; i++) {
            defect[i] = h * origin.slope[i] - RadauMatrix.combine(tableau.startSlope(), stages, i);
        }
        matrix.damp(defect);
        return new StepControl.Trial(increment, size(defect, origin.node.y(), increment, floor, 1));
    }

    /** The error that rounding leaves in each state. One that relaxes fast forgets all but the latest of it. */
    private static double[] roundingFloor(Origin origin, double h) {
        double[] floor = new double[origin.noise.length];
        for (int i = 0; i < floor.length; i++) {
            floor[i] = 4 * Math.ulp(origin.node.y()[i])
                    + 4 * h * origin.noise[i] / (1 + h * Math.abs(origin.jacobian[i][i]));
        }
        return floor;
    }

    /** Improves the stages in place, and tells whether they converged. */
    private boolean iterate(Node from, double h, RadauMatrix matrix, double[] floor, double[][] stages) {
        double[][] correction = new double[stages.length][rates.dimension()];
        double previous = Double.POSITIVE_INFINITY;
        for (int iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
            residual(from, h, stages, correction);
            matrix.solve(correction);
            double size = 0;
            for (int p = stages.length - 1; p >= 0; p--) {
                for (int i = 0; i < floor.length; i++) {
                    stages[p][i] += correction[p][i];
                }
                size = Math.max(size, size(correction[p], from.y(), stages[stages.length - 1], floor, NEWTON_SHARE));
            }
            if (size <= 1 || Double.isNaN(size)) {
                return size <= 1;
            } else if (size >= previous && (iteration > FREE_ITERATIONS || size * NEWTON_SHARE <= 1)) {
                // Rounding stops the progress; that is harmless within the tolerance.
                return size * NEWTON_SHARE <= 1;
            }
            previous = size;
        }
        return false;
    }

    private void residual(Node from, double h, double[][] stages, double[][] residual) {
        rates.work().add(2L * stages.length * stages.length * rates.dimension());
        double[] last = stages[stages.length - 1];
        double[] nodes = tableau.nodes();
        for (int p = 0; p < stages.length; p++) {
            rates.evaluate(from.t() + nodes[p] * h, from.plus(stages[p]), residual[p]);
            double[] weights = tableau.derivative()[p];
            for (int i = 0; i < last.length; i++) {
                // D is applied only to the departure from a straight line, so that its rounding causes no drift.
                double bend = 0;
                for (int q = 0; q < stages.length - 1; q++) {
                    bend += weights[q] * (stages[q][i] - nodes[q] * last[i]);
                }
                residual[p][i] = h * residual[p][i] - last[i] - bend;
            }
        }
    }

    /** The largest entry of an error, in units of a share of the tolerance. */
    private double size(double[] error, double[] y, double[] increment, double[] floor, double share) {
        double size = 0;
        for (int i = 0; i < y.length; i++) {
            double allowed = share * tolerance.allowed(y[i], y[i] + increment[i]) + floor[i];
            size = Math.max(size, Math.abs(error[i]) / allowed);
        }
        return size;
    }
}
