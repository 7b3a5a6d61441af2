package org.termwise.solver.caputo;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Solves the collocation equations of one cell: rates F with F = f(t, Y) at the nodes, where Y = past + h^α A F. It
 * tries fixed-point iteration, and Newton's method where that stalls. The share of a sliding switch is its own "rate".
 */
final class CellSolver {
    /** Newton's matrix is dense in memory. Larger models rely on iteration and shorter cells. */
    private static final int MOST_NEWTON_UNKNOWNS = 2400;

    private static final int MOST_ITERATIONS = 60;
    private static final int MOST_NEWTON_STEPS = 40;
    private static final double PULL = 64;

    /** Iteration errors add up from cell to cell, so they must be well below the allowed error. */
    private static final double SETTLED = 0.02;

    private final GaussRule rule;
    private final Memory memory;
    private final Tolerances tolerances;
    private final double[] orders;
    private final int states;
    private final int nodes;
    private final double[][][] integrals;
    private final double[] scales;
    private final double[][] past;
    private final double[][] values;
    private final double[][] rates;
    private final double[][] residuals;

    /** The values before Newton's last step, and those that follow from the rates less those in use. */
    private final double[][] before;

    private final double[][] gaps;

    /** While sliding, the slope of each rate in the share. */
    private final double[] leverage;

    private long operations;

    /** A cell to be solved, with the unknowns at its left end. */
    record Task(Branch branch, double offset, double width, double[] y) {}

    /** The Jacobian at each node, and the Newton matrix made of them. */
    private record Linearisation(double[][][] slopes, Elimination system) {}

    CellSolver(GaussRule rule, Memory memory, Tolerances tolerances, double[] orders) {
        this.rule = rule;
        this.memory = memory;
        this.tolerances = tolerances;
        this.orders = orders;
        states = orders.length;
        nodes = rule.size();
        integrals = new double[states + 1][][];
        Map<Double, double[][]> byOrder = new HashMap<>();
        for (int i = 0; i < states; i++) {
            integrals[i] = byOrder.computeIfAbsent(orders[i], rule::integral);
        }
        integrals[states] = new double[nodes][nodes];
        for (int node = 0; node < nodes; node++) {
            integrals[states][node][node] = 1;
        }
        scales = new double[states + 1];
        scales[states] = 1;
        past = new double[states + 1][nodes];
        values = new double[states + 1][nodes];
        rates = new double[states + 1][nodes];
        residuals = new double[states + 1][nodes];
        before = new double[states + 1][nodes];
        gaps = new double[states + 1][nodes];
        leverage = new double[states];
    }

    /** Roughly how many multiplications all cells so far have taken. */
    long operations() {
        return operations;
    }

    Optional<Cell> solve(Task task) {
        memory.recall(task.width(), past);
        for (int i = 0; i < states; i++) {
            scales[i] = i > 0 && orders[i] == orders[i - 1] ? scales[i - 1] : StrictMath.pow(task.width(), orders[i]);
        }
        operations += 500L * nodes * states;
        int unknowns = task.y().length;
        if (!((unknowns == states && iterate(task)) || newton(task))) {
            return Optional.empty();
        }
        Cell cell = new Cell(task.offset(), task.width(), new double[unknowns][], new double[states][]);
        for (int i = 0; i < unknowns; i++) {
            cell.values()[i] = rule.coefficients(values[i]);
            if (i < states) {
                cell.rates()[i] = rule.coefficients(rates[i]);
            }
        }
        return Optional.of(cell);
    }

    private void guess(Task task) {
        for (int i = 0; i < task.y().length; i++) {
            Arrays.fill(values[i], task.y()[i]);
            Arrays.fill(rates[i], 0);
        }
        if (task.offset() == 0 && !evaluate(task, residuals)) {
            // Terms such as x y/(x + y) have no value until the states have left zero.
            for (int i = 0; i < states; i++) {
                Arrays.fill(values[i], task.y()[i] == 0 ? scales[i] : task.y()[i]);
            }
        }
    }

    private boolean iterate(Task task) {
        guess(task);
        // The larger the model, the more Newton's method costs, and the longer iteration is worth waiting for.
        int patience = 2 + states;
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ITERATIONS + states && patience > 0 && evaluate(task, rates); round++) {
            double change = integrate(states, null);
            if (change <= SETTLED || (change <= 1 && change >= previous)) {
                return true;
            }
            patience -= change < 0.5 * previous ? 0 : change < 2 * previous ? 1 : 3;
            previous = change;
        }
        return false;
    }

    private boolean newton(Task task) {
        int unknowns = task.y().length;
        if (unknowns * nodes > MOST_NEWTON_UNKNOWNS) {
            return false;
        }
        guess(task);
        double[] noise = task.branch().roundingErrors(task.offset() + task.width(), task.y());
        for (int i = 0; i < unknowns; i++) {
            for (int node = 0; node < nodes; node++) {
                gaps[i][node] = past[i][node] - values[i][node];
            }
        }
        Linearisation linear = linearise(task);
        double previous = Double.POSITIVE_INFINITY;
        boolean pulled = false;
        for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
            if (!evaluate(task, residuals)) {
                if (step == 0 || !pullBack(unknowns) || !evaluate(task, residuals)) {
                    return false;
                }
                linear = linearise(task);
                previous = Double.POSITIVE_INFINITY;
                pulled = true;
            }
            correct(linear, unknowns);
            double change = integrate(unknowns, step < 3 ? null : noise);
            boolean slow = !(change < 0.03 * previous);
            boolean settled = step > 0 && (change <= SETTLED || (change <= 1 && slow));
            if (settled && (!pulled || evaluate(task, residuals))) {
                return true;
            } else if (!Double.isFinite(change) || (step > 3 && change > 1 && change > 2 * previous)) {
                return false;
            } else if (slow) {
                linear = linearise(task);
            }
            previous = change;
        }
        return false;
    }

    /** Newton's method overshoots zero on a root. This shrinks such values instead, and says whether there were any. */
    private boolean pullBack(int unknowns) {
        boolean any = false;
        for (int i = 0; i < unknowns; i++) {
            for (int node = 0; node < nodes; node++) {
                if (values[i][node] < 0 && before[i][node] > 0) {
                    gaps[i][node] = values[i][node] - before[i][node] / PULL;
                    values[i][node] = before[i][node] / PULL;
                    any = true;
                }
            }
        }
        return any;
    }

    private boolean evaluate(Task task, double[][] into) {
        double[] y = new double[task.y().length];
        double[] f = new double[y.length];
        operations += (long) nodes * (4 * task.branch().length() + nodes * states);
        for (int node = 0; node < nodes; node++) {
            if (!task.branch().evaluate(gather(task, node, y), y, f)) {
                return false;
            }
            for (int i = 0; i < y.length; i++) {
                into[i][node] = f[i];
            }
        }
        return true;
    }

    /** Writes the unknowns at a node, and returns its time. */
    private double gather(Task task, int node, double[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] = values[i][node];
        }
        return task.offset() + rule.node(node) * task.width();
    }

    /** Updates the values from the rates. Returns the largest change in a state, over what is allowed or is noise. */
    private double integrate(int unknowns, double @Nullable [] noise) {
        double worst = 0;
        double shareChange = 0;
        for (int i = unknowns - 1; i >= 0; i--) {
            double[] rate = rates[i];
            double change = 0;
            double size = 0;
            for (int node = 0; node < nodes; node++) {
                double[] weights = integrals[i][node];
                double sum = 0;
                for (int j = 0; j < rate.length; j++) {
                    sum += weights[j] * rate[j];
                }
                double value = past[i][node] + scales[i] * sum;
                change += Math.abs(value - values[i][node]);
                size += Math.abs(value);
                values[i][node] = value;
            }
            if (i == states) {
                shareChange = change;
            } else {
                // The states can settle before the share does, so its change counts by what it would do to them.
                change += shareChange * scales[i] * leverage[i];
                double allowed = tolerances.allowed(i, size / nodes) + (noise == null ? 0 : scales[i] * noise[i]);
                worst = Math.max(worst, change / nodes / allowed);
            }
        }
        return worst;
    }

    private double[][][] slopes(Task task) {
        double[] y = new double[task.y().length];
        double[][][] slopes = new double[nodes][][];
        for (int node = 0; node < nodes; node++) {
            slopes[node] = task.branch().jacobian(gather(task, node, y), y);
        }
        operations += 4L * nodes * y.length * task.branch().length();
        return slopes;
    }

    private Linearisation linearise(Task task) {
        double[][][] slopes = slopes(task);
        int unknowns = slopes[0].length;
        double[][] matrix = new double[unknowns * nodes][unknowns * nodes];
        for (int row = 0; row < matrix.length; row++) {
            int i = row / nodes;
            int node = row % nodes;
            for (int j = 0; j < unknowns; j++) {
                double slope = slopes[node][i][j] * scales[j];
                for (int other = 0; other < nodes && slope != 0; other++) {
                    matrix[row][j * nodes + other] = -slope * integrals[j][node][other];
                }
            }
            if (i < states) {
                matrix[row][row] += 1;
                leverage[i] = Math.abs(slopes[node][i][unknowns - 1]);
            }
        }
        Elimination elimination = new Elimination(matrix);
        operations += elimination.operations() / 2 + 4L * matrix.length * matrix.length;
        return new Linearisation(slopes, elimination);
    }

    /** One Newton step on the rates. */
    private void correct(Linearisation linear, int unknowns) {
        double[] x = new double[unknowns * nodes];
        for (int row = 0; row < x.length; row++) {
            int i = row / nodes;
            int node = row % nodes;
            x[row] = residuals[i][node] - (i < states ? rates[i][node] : 0);
            for (int j = 0; j < unknowns; j++) {
                x[row] += linear.slopes()[node][i][j] * gaps[j][node];
            }
        }
        linear.system().solve(x);
        operations += (long) x.length * x.length;
        for (int i = 0; i < unknowns; i++) {
            for (int node = 0; node < nodes; node++) {
                rates[i][node] += x[i * nodes + node];
                gaps[i][node] = 0;
                before[i][node] = values[i][node];
            }
        }
    }
}
