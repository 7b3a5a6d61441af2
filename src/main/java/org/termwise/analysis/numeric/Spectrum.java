package org.termwise.analysis.numeric;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;

/**
 * Eigenvalues, block by block. Compartment models are nearly triangular and repeat rates such as −μ, which the QR
 * algorithm would split into a spurious complex pair if it saw the whole matrix.
 */
public final class Spectrum {
    private static final double ROUNDING = 1e-13;
    /** A double eigenvalue moves by the square root of the rounding error. */
    private static final double DOUBT = 1e-7;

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
                budget.spendOnMatrix(block.length, 40);
                values.addAll(ofBlock(Matrices.select(matrix, block, block)));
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

    private static List<Eigenvalue> ofBlock(double[][] block) {
        balance(block);
        // The library's thresholds are absolute.
        double scale = Math.scalb(1.0, Math.getExponent(Matrices.largest(block)));
        var scaled = new Array2DRowRealMatrix(block, false).scalarMultiply(1 / scale);
        List<Eigenvalue> values = new ArrayList<>();
        for (Complex value : new EigenDecompositionNonSymmetric(scaled, 1e-15).getEigenvalues()) {
            values.add(new Eigenvalue(
                    scale * cleaned(value.getReal()), scale * cleaned(value.getImaginary()), scale * DOUBT));
        }
        return values;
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
