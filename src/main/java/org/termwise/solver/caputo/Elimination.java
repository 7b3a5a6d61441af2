package org.termwise.solver.caputo;

/** An LU factorisation by rows that skips zeros, which most of a large model's Newton matrix is. */
final class Elimination {
    private final double[][] rows;
    private final int[] pivots;
    private long operations;

    /** Overwrites the matrix. A singular one gives solutions that are not finite. */
    Elimination(double[][] matrix) {
        rows = matrix;
        pivots = new int[rows.length];
        for (int column = 0; column < rows.length; column++) {
            pivot(column);
            eliminate(column);
        }
    }

    private void pivot(int column) {
        int best = column;
        for (int i = column + 1; i < rows.length; i++) {
            best = Math.abs(rows[i][column]) > Math.abs(rows[best][column]) ? i : best;
        }
        double[] row = rows[best];
        rows[best] = rows[column];
        rows[column] = row;
        pivots[column] = best;
    }

    private void eliminate(int column) {
        double[] top = rows[column];
        int end = top.length;
        while (end > column && top[end - 1] == 0) {
            end--;
        }
        for (int i = column + 1; i < rows.length; i++) {
            double[] row = rows[i];
            if (row[column] != 0) {
                double factor = row[column] / top[column];
                row[column] = factor;
                for (int j = column + 1; j < end; j++) {
                    row[j] -= factor * top[j];
                }
                operations += end - column;
            }
        }
    }

    long operations() {
        return operations;
    }

    /** Turns a right-hand side into the solution. */
    void solve(double[] x) {
        for (int i = 0; i < x.length; i++) {
            double sum = x[pivots[i]];
            x[pivots[i]] = x[i];
            for (int j = 0; j < i; j++) {
                sum -= rows[i][j] * x[j];
            }
            x[i] = sum;
        }
        for (int i = x.length - 1; i >= 0; i--) {
            double sum = x[i];
            for (int j = i + 1; j < x.length; j++) {
                sum -= rows[i][j] * x[j];
            }
            x[i] = sum / rows[i][i];
        }
    }
}
