package org.termwise.analysis.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.RealMatrix;

/**
 * Eigenvalues, block by block. Compartment models are nearly triangular and repeat rates such as −μ, which the QR
 * algorithm would split into a spurious complex pair if it saw the whole matrix.
 */
public final class Spectrum {
    private static final double ROUNDING = 1e-13;
    private static final double STRICTEST = 1e-15;
    private static final double LOOSEST = 1e-10;

    private static final int BALANCING_SWEEPS = 8;

    private Spectrum() {}

    /** The eigenvalues of a finite matrix, from the largest real part down. */
    public static List<Eigenvalue> of(double[][] matrix, Budget budget) {
        double diagonal = 0;
        for (int i = 0; i < matrix.length; i++) {
            diagonal = Math.max(diagonal, Math.abs(matrix[i][i]));
        }
        List<Eigenvalue> values = new ArrayList<>();
        budget.spend(10L * matrix.length * matrix.length);
        for (int[] block : Components.of(matrix.length, (i, j) -> matrix[i][j] != 0)) {
            if (block.length == 1) {
                values.add(new Eigenvalue(matrix[block[0]][block[0]] + 0.0, 0, ROUNDING * diagonal));
            } else {
                double[][] part = Matrices.select(matrix, block, block);
                balance(part);
                values.addAll(ofBlock(part, STRICTEST, budget));
            }
        }
        values.sort(Comparator.comparingDouble(Eigenvalue::real)
                .thenComparingDouble(Eigenvalue::imaginary)
                .reversed());
        return values;
    }

    public static double radius(double[][] matrix, Budget budget) {
        return of(matrix, budget).stream().mapToDouble(Eigenvalue::size).max().orElse(0);
    }

    /** The QR algorithm can stall on the many equal eigenvalues of like age groups; it is then asked for less. */
    private static List<Eigenvalue> ofBlock(double[][] block, double tolerance, Budget budget) {
        budget.spendOnMatrix(block.length, 40);
        // The library's thresholds are absolute.
        double scale = Math.scalb(1.0, Math.getExponent(Matrices.largest(block)));
        RealMatrix scaled = new Array2DRowRealMatrix(block, false).scalarMultiply(1 / scale);
        // A double eigenvalue moves by the square root of an error in the matrix.
        double doubt = 3 * scale * Math.sqrt(tolerance);
        try {
            return Arrays.stream(new EigenDecompositionNonSymmetric(scaled, tolerance).getEigenvalues())
                    .map(value -> new Eigenvalue(
                            scale * cleaned(value.getReal()), scale * cleaned(value.getImaginary()), doubt))
                    .toList();
        } catch (MathIllegalStateException stalled) {
            if (tolerance > LOOSEST) {
                throw stalled;
            }
            return ofBlock(block, 100 * tolerance, budget);
        }
    }

    private static double cleaned(double part) {
        return Math.abs(part) < ROUNDING ? 0 : part;
    }

    /** Rescales the states by powers of two until rows and columns are of like size (Parlett and Reinsch 1969). */
    private static void balance(double[][] block) {
        for (int sweep = 0; sweep < BALANCING_SWEEPS; sweep++) {
            for (int i = 0; i < block.length; i++) {
                double row = 0;
                double column = 0;
                for (int j = 0; j < block.length; j++) {
                    row += j == i ? 0 : Math.abs(block[i][j]);
                    column += j == i ? 0 : Math.abs(block[j][i]);
                }
                double factor = Math.scalb(1.0, (Math.getExponent(row) - Math.getExponent(column)) / 2);
                for (int j = 0; j < block.length; j++) {
                    block[i][j] /= factor;
                    block[j][i] *= factor;
                }
            }
        }
    }
}
