package org.termwise.analysis.numeric;

import java.util.stream.IntStream;
import org.termwise.solver.numeric.Vectors;

/** Small operations on vectors and on matrices stored by rows. */
public final class Matrices {
    /** A difference below this share of its operands is rounding error. */
    private static final double CANCELLATION = 1e-12;

    private Matrices() {}

    /** a − b, and exactly 0 where they cancel. */
    public static double difference(double a, double b) {
        double difference = a - b;
        return Math.abs(difference) < CANCELLATION * Math.abs(a) ? 0 : difference;
    }

    /** Whether each entry of b lies within a share of a's. */
    public static boolean agree(double[] a, double[] b, double share) {
        return IntStream.range(0, a.length).allMatch(i -> Math.abs(a[i] - b[i]) <= share * Math.abs(a[i]));
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The largest size of an entry; NaN if an entry is. */
    public static double largest(double[][] matrix) {
        double largest = 0;
        for (double[] row : matrix) {
            largest = Math.max(largest, Vectors.largest(row));
        }
        return largest;
    }

    public static double[] select(double[] vector, int[] indices) {
        double[] part = new double[indices.length];
        for (int i = 0; i < part.length; i++) {
            part[i] = vector[indices[i]];
        }
        return part;
    }

    public static double[][] select(double[][] matrix, int[] rows, int[] columns) {
        double[][] part = new double[rows.length][];
        for (int i = 0; i < part.length; i++) {
            part[i] = select(matrix[rows[i]], columns);
        }
        return part;
    }

    public static double[][] transpose(double[][] square) {
        double[][] transposed = new double[square.length][square.length];
        for (int i = 0; i < square.length; i++) {
            for (int j = 0; j < square.length; j++) {
                transposed[j][i] = square[i][j];
            }
        }
        return transposed;
    }
}
