package org.termwise.solver.numeric;

/**
 * Gaussian elimination with partial pivoting. Unlike the one in Hipparchus it skips zeros, of which a compartment
 * model's Jacobian mostly consists. A singular matrix gives solutions that are not finite.
 */
public final class LinearSystem {
    private final double[][] lu;
    private final int[] pivots;

    /** Each row of the factors is zero before its start and from its end on. */
    private final int[] starts;

    private final int[] ends;
    private long operations;

    /** Factors the matrix in place. */
    public LinearSystem(double[][] matrix) {
        lu = matrix;
        pivots = new int[lu.length];
        starts = new int[lu.length];
        ends = new int[lu.length];
        for (int column = 0; column < lu.length; column++) {
            pivot(column);
            trim(column);
            eliminate(column);
        }
    }

    private void pivot(int column) {
        int best = column;
        for (int row = column + 1; row < lu.length; row++) {
            best = Math.abs(lu[row][column]) > Math.abs(lu[best][column]) ? row : best;
        }
        double[] swapped = lu[best];
        lu[best] = lu[column];
        lu[column] = swapped;
        pivots[column] = best;
    }

    private void trim(int row) {
        while (starts[row] < row && lu[row][starts[row]] == 0) {
            starts[row]++;
        }
        ends[row] = lu.length;
        while (ends[row] > row + 1 && lu[row][ends[row] - 1] == 0) {
            ends[row]--;
        }
    }

    private void eliminate(int column) {
        double[] top = lu[column];
        int end = ends[column];
        for (int row = column + 1; row < lu.length; row++) {
            double[] lower = lu[row];
            if (lower[column] != 0) {
                double factor = lower[column] / top[column];
                lower[column] = factor;
                for (int j = column + 1; j < end; j++) {
                    lower[j] -= factor * top[j];
                }
                operations += end - column;
            }
        }
    }

    /** The multiplications spent so far, on the factors and on solutions. */
    public long operations() {
        return operations;
    }

    /** Replaces a right-hand side by the solution. */
    public void solve(double[] x) {
        for (int row = 0; row < x.length; row++) {
            double entry = x[pivots[row]];
            x[pivots[row]] = x[row];
            x[row] = entry - dot(lu[row], x, starts[row], row);
        }
        for (int row = x.length - 1; row >= 0; row--) {
            x[row] = (x[row] - dot(lu[row], x, row + 1, ends[row])) / lu[row][row];
        }
    }

    private double dot(double[] row, double[] x, int from, int to) {
        operations += to - from;
        double sum = 0;
        for (int j = from; j < to; j++) {
            sum += row[j] * x[j];
        }
        return sum;
    }
}
