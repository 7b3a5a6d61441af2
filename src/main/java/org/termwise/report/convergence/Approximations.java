package org.termwise.report.convergence;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.termwise.model.Problem;
import org.termwise.report.SolverReport;
import org.termwise.solver.Solution;
import org.termwise.solver.registry.SolverSpec;
import org.termwise.solver.series.SeriesSolution;

/**
 * A series method at its lower orders.
 *
 * @param values for each of the orders, the states at each of the times
 */
public record Approximations(int[] orders, double[] times, double[][][] values) {
    /** Each order of a multistage method costs a run of its own. */
    private static final int MOST_RERUNS = 5;

    /** The partial sums or iterates, before any Padé approximant. */
    static Approximations ofPartialSums(SeriesSolution solution, double start, double[] times) {
        double[][][] values = new double[solution.order() + 1][times.length][];
        for (int k = 0; k < values.length; k++) {
            for (int i = 0; i < times.length; i++) {
                values[k][i] = solution.correction(k, times[i] - start);
                for (int state = 0; k > 0 && state < values[k][i].length; state++) {
                    values[k][i][state] += values[k - 1][i][state];
                }
            }
        }
        return new Approximations(IntStream.range(0, values.length).toArray(), times, values);
    }

    /** The multistage method as a whole, at its own order and the few below. */
    static Approximations ofReruns(SolverReport solver, Problem problem, double end, double[] times) {
        SolverSpec spec = solver.solver().spec();
        int order = spec.options().order();
        int[] orders = IntStream.rangeClosed(Math.max(Math.min(1, order), order - MOST_RERUNS), order)
                .toArray();
        double[][][] values = new double[orders.length][][];
        for (int k = 0; k < orders.length; k++) {
            Solution solution = orders[k] == order
                    ? solver.solution()
                    : spec.withOrder(orders[k]).solve(problem, end);
            values[k] = Arrays.stream(times).mapToObj(solution::at).toArray(double[][]::new);
        }
        return new Approximations(orders, times, values);
    }

    /** One state at every time, for the order at an index of {@link #orders}. */
    public double[] curve(int index, int state) {
        return Arrays.stream(values[index]).mapToDouble(states -> states[state]).toArray();
    }
}
