package org.termwise.analysis.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.termwise.solver.numeric.Vectors;

/**
 * Gaussian elimination that finds the rank by watching entries cancel. A threshold on pivots would not do: counts of
 * 10⁸ people stand beside rates of 10⁻⁹, and a small entry is as real as a large one.
 */
public final class Elimination {
    private final int columns;
    /** The matrix in echelon form, followed by the weights of the original rows that make each row. */
    private final double[][] rows;
    /** The pivot row of each column, or −1. */
    private final int[] pivots;

    private final boolean[] isPivot;

    /** The rows with these weights add up to 0, so that one of them, {@code row}, says nothing new. */
    public record Dependency(int row, double[] weights) {}

    public Elimination(double[][] matrix) {
        int count = matrix.length;
        columns = count == 0 ? 0 : matrix[0].length;
        rows = new double[count][];
        pivots = new int[columns];
        isPivot = new boolean[count];
        double[] sizes = new double[count];
        for (int i = 0; i < count; i++) {
            rows[i] = Arrays.copyOf(matrix[i], columns + count);
            rows[i][columns + i] = 1;
            sizes[i] = Vectors.largest(matrix[i]);
        }
        for (int column = 0; column < columns; column++) {
            pivots[column] = choosePivot(column, sizes);
            if (pivots[column] >= 0) {
                clear(column, pivots[column]);
            }
        }
    }

    private int choosePivot(int column, double[] sizes) {
        int best = -1;
        double largest = 0;
        for (int i = 0; i < rows.length; i++) {
            double share = Math.abs(rows[i][column]) / sizes[i];
            if (!isPivot[i] && share > largest) {
                best = i;
                largest = share;
            }
        }
        return best;
    }

    private void clear(int column, int pivot) {
        isPivot[pivot] = true;
        double[] source = rows[pivot];
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            if (!isPivot[i] && row[column] != 0) {
                double factor = row[column] / source[column];
                row[column] = 0;
                for (int j = column + 1; j < row.length; j++) {
                    if (source[j] != 0) {
                        row[j] = Matrices.difference(row[j], factor * source[j]);
                    }
                }
            }
        }
    }

    /** A basis of the left null space. */
    public List<Dependency> dependencies() {
        List<Dependency> found = new ArrayList<>();
        for (int i = 0; i < rows.length; i++) {
            if (!isPivot[i]) {
                found.add(new Dependency(i, Arrays.copyOfRange(rows[i], columns, rows[i].length)));
            }
        }
        return found;
    }

    /** An x with A x = b. Dependent rows are ignored, and unknowns that nothing fixes are 0. */
    public double[] solve(double[] b) {
        double[] x = new double[columns];
        for (int column = columns - 1; column >= 0; column--) {
            if (pivots[column] >= 0) {
                double[] row = rows[pivots[column]];
                double sum = 0;
                for (int i = 0; i < b.length; i++) {
                    sum += row[columns + i] * b[i];
                }
                for (int j = column + 1; j < columns; j++) {
                    sum -= row[j] * x[j];
                }
                x[column] = sum / row[column];
            }
        }
        return x;
    }
}
