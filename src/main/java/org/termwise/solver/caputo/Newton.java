package org.termwise.solver.caputo;

import org.termwise.solver.caputo.CellEquations.Task;
import org.termwise.solver.numeric.LinearSystem;

/** Newton's method for the rates of one cell. It keeps its matrix for as long as it converges quickly. */
final class Newton {
    private static final int MOST_STEPS = 40;

    /** From this step on, a change is forgiven if it is rounding noise, and is the end if it grows. */
    private static final int MATURE = 3;

    private static final double PULL = 64;

    /** The Jacobian at each node, and the matrix made of them. */
    private record Linearisation(double[][][] slopes, LinearSystem system) {}

    private final CellEquations equations;
    private final Task task;
    private final int unknowns;
    private final int states;
    private final int nodes;
    private final double[] noise;
    private final double[][] rightSides;

    /** The values before the last step; and the values that follow from the rates, less those in use. */
    private final double[][] before;

    private final double[][] gaps;
    private Linearisation linear;

    Newton(CellEquations equations, Task task) {
        this.equations = equations;
        this.task = task;
        unknowns = task.y().length;
        states = equations.states;
        nodes = equations.nodes;
        noise = task.branch().roundingErrors(task.offset() + task.width(), task.y());
        rightSides = new double[unknowns][nodes];
        before = new double[unknowns][nodes];
        gaps = new double[unknowns][nodes];
        equations.guess(task);
        for (int i = 0; i < unknowns; i++) {
            for (int node = 0; node < nodes; node++) {
                gaps[i][node] = equations.past[i][node] - equations.values[i][node];
            }
        }
        linear = linearise();
    }

    boolean converges() {
        double previous = Double.POSITIVE_INFINITY;
        boolean pulled = false;
        for (int step = 0; step < MOST_STEPS; step++) {
            if (!evaluate()) {
                if (!pullBack() || !evaluate()) {
                    return false;
                }
                linear = linearise();
                previous = Double.POSITIVE_INFINITY;
                pulled = true;
            }
            correct();
            double change = change(step >= MATURE);
            boolean slow = !(change < 0.03 * previous);
            boolean settled = step > 0 && (change <= CellSolver.SETTLED || (change <= 1 && slow));
            if (settled && (!pulled || evaluate())) {
                return true;
            } else if (!Double.isFinite(change) || (step > MATURE && change > 1 && change > 2 * previous)) {
                return false;
            } else if (slow) {
                linear = linearise();
            }
            previous = change;
        }
        return false;
    }

    private boolean evaluate() {
        return equations.evaluate(task, rightSides);
    }

    /** A step overshoots zero on a root. This shrinks such values instead, and says whether there were any. */
    private boolean pullBack() {
        boolean any = false;
        for (int i = 0; i < unknowns; i++) {
            double[] values = equations.values[i];
            for (int node = 0; node < nodes; node++) {
                if (values[node] < 0 && before[i][node] > 0) {
                    gaps[i][node] = values[node] - before[i][node] / PULL;
                    values[node] = before[i][node] / PULL;
                    any = true;
                }
            }
        }
        return any;
    }

    private Linearisation linearise() {
        double[][][] slopes = equations.slopes(task);
        double[][] matrix = new double[unknowns * nodes][unknowns * nodes];
        for (int row = 0; row < matrix.length; row++) {
            int i = row / nodes;
            int node = row % nodes;
            for (int j = 0; j < unknowns; j++) {
                double slope = slopes[node][i][j] * equations.scales[j];
                double[] weights = equations.integrals[j][node];
                for (int other = 0; other < nodes && slope != 0; other++) {
                    matrix[row][j * nodes + other] = -slope * weights[other];
                }
            }
            matrix[row][row] += i < states ? 1 : 0;
        }
        LinearSystem system = new LinearSystem(matrix);
        equations.spend(system.operations() / 2 + 4L * matrix.length * matrix.length);
        return new Linearisation(slopes, system);
    }

    private void correct() {
        double[] x = new double[unknowns * nodes];
        for (int row = 0; row < x.length; row++) {
            int i = row / nodes;
            int node = row % nodes;
            double[] slopes = linear.slopes()[node][i];
            x[row] = rightSides[i][node] - (i < states ? equations.rates[i][node] : 0);
            for (int j = 0; j < unknowns; j++) {
                x[row] += slopes[j] * gaps[j][node];
            }
        }
        linear.system().solve(x);
        equations.spend((long) x.length * x.length);
        for (int i = 0; i < unknowns; i++) {
            for (int node = 0; node < nodes; node++) {
                equations.rates[i][node] += x[i * nodes + node];
                gaps[i][node] = 0;
                before[i][node] = equations.values[i][node];
            }
        }
        equations.integrate(unknowns);
    }

    /** The largest change in a state, over what is allowed. */
    private double change(boolean forgiveNoise) {
        double worst = 0;
        for (int i = 0; i < states; i++) {
            // The states can settle before a sliding share does, so its change counts by what it would do to them.
            double byShare = unknowns == states ? 0 : equations.changes[states] * linear.slopes()[nodes / 2][i][states];
            double change = equations.changes[i] + equations.scales[i] * Math.abs(byShare);
            double allowed = equations.allowed(i) + (forgiveNoise ? equations.scales[i] * noise[i] : 0);
            worst = Math.max(worst, change / allowed);
        }
        return worst;
    }
}
