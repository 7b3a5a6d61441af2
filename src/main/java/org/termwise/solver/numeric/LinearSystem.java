package org.termwise.solver.numeric;

/**
 * Gaussian elimination with partial pivoting. Unlike the one in Hipparchus it skips zeros, of which a compartment
 * model's Jacobian mostly consists. A singular matrix gives solutions that are not finite.
 */
final class LinearSystem {
    private final double[][] lu;
    private final int[] pivots;
    private final Work work;

    /** Factors the matrix in place. */
    LinearSystem(double[][] matrix, Work work) {
        this.work = work;
        lu = matrix;
        pivots = new int[lu.length];
        for (int column = 0; column < lu.length; column++) {
            pivot(column);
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

    private void eliminate(int column) {
        double[] top = lu[column];
        long operations = lu.length;
        for (int row = column + 1; row < lu.length; row++) {
            double[] lower = lu[row];
            if (lower[column] != 0) {
                double factor = lower[column] / top[column];
                lower[column] = factor;
                for (int j = column + 1; j < top.length; j++) {
                    lower[j] -= factor * top[j];
                }
                operations += (top.length - column) / 8;
            }
        }
        work.add(operations);
    }

    /** Replaces a right-hand side by the solution. */
    void solve(double[] x) {
        work.add((long) x.length * x.length / 3);
        for (int row = 0; row < x.length; row++) {
            double sum = x[pivots[row]];
            x[pivots[row]] = x[row];
            for (int j = 0; j < row; j++) {
                sum -= lu[row][j] * x[j];
            }
            x[row] = sum;
        }
        for (int row = x.length - 1; row >= 0; row--) {
            double sum = x[row];
            for (int j = row + 1; j < x.length; j++) {
                sum -= lu[row][j] * x[j];
            }
            x[row] = sum / lu[row][row];
        }
    }
}
