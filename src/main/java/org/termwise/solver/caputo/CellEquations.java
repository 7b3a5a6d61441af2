package org.termwise.solver.caputo;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The collocation equations of one cell: rates F with F = f(t, Y) at the nodes, where Y = past + h^α A F. The share of
 * a sliding switch is one more unknown, which is its own "rate". The arrays, by unknown and node, serve cell after cell.
 */
final class CellEquations {
    /** A cell to be solved, with the unknowns at its left end. */
    record Task(Branch branch, double offset, double width, double[] y) {}

    final int states;
    final int nodes;
    final double[][] past;
    final double[][] values;
    final double[][] rates;

    /** For each unknown: A, h^α, and how far the last {@link #integrate} moved it on average. */
    final double[][][] integrals;

    final double[] scales;
    final double[] changes;

    private final GaussRule rule;
    private final Memory memory;
    private final Tolerances tolerances;
    private final double[] orders;
    private final double[] sizes;
    private long operations;

    CellEquations(GaussRule rule, Memory memory, Tolerances tolerances, double[] orders) {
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
        changes = new double[states + 1];
        sizes = new double[states + 1];
        past = new double[states + 1][nodes];
        values = new double[states + 1][nodes];
        rates = new double[states + 1][nodes];
    }

    /** Roughly how many multiplications all cells so far have taken. */
    long operations() {
        return operations;
    }

    void spend(long more) {
        operations += more;
    }

    /** Moves on to a cell of this width, after those in the memory. */
    void prepare(double width) {
        memory.recall(width, past);
        for (int i = 0; i < states; i++) {
            scales[i] = i > 0 && orders[i] == orders[i - 1] ? scales[i - 1] : StrictMath.pow(width, orders[i]);
        }
        spend(500L * nodes * states);
    }

    /** Starts from constant values and no rates. */
    void guess(Task task) {
        double[] y = task.y();
        // Terms such as x y/(x + y) have no value until the states have left zero.
        boolean leaveZero = task.offset() == 0 && !task.branch().evaluate(task.width() / 2, y, new double[y.length]);
        for (int i = 0; i < y.length; i++) {
            Arrays.fill(values[i], leaveZero && y[i] == 0 ? scales[i] : y[i]);
            Arrays.fill(rates[i], 0);
        }
    }

    /** Writes the right-hand sides at the values, and says whether they are all finite. */
    boolean evaluate(Task task, double[][] into) {
        double[] y = new double[task.y().length];
        double[] f = new double[y.length];
        spend((long) nodes * (4 * task.branch().length() + nodes * states));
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

    /** The Jacobian at each node. */
    double[][][] slopes(Task task) {
        double[] y = new double[task.y().length];
        double[][][] slopes = new double[nodes][][];
        for (int node = 0; node < nodes; node++) {
            slopes[node] = task.branch().jacobian(gather(task, node, y), y);
        }
        spend(4L * nodes * y.length * task.branch().length());
        return slopes;
    }

    /** Writes the unknowns at a node, and returns its time. */
    private double gather(Task task, int node, double[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] = values[i][node];
        }
        return task.offset() + rule.node(node) * task.width();
    }

    /** Updates the values from the rates. */
    void integrate(int unknowns) {
        for (int i = 0; i < unknowns; i++) {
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
            changes[i] = change / nodes;
            sizes[i] = size / nodes;
        }
    }

    /** The error allowed in a state at its present values. */
    double allowed(int state) {
        return tolerances.allowed(state, sizes[state]);
    }

    Cell cell(Task task) {
        double[][] valuePolynomials = new double[task.y().length][];
        double[][] ratePolynomials = new double[states][];
        Arrays.setAll(valuePolynomials, i -> rule.coefficients(values[i]));
        Arrays.setAll(ratePolynomials, i -> rule.coefficients(rates[i]));
        return new Cell(task.offset(), task.width(), valuePolynomials, ratePolynomials);
    }
}
