package org.termwise.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.termwise.analysis.numeric.Budget;
import org.termwise.analysis.numeric.Elimination;
import org.termwise.analysis.numeric.Matrices;
import org.termwise.analysis.numeric.Spectrum;

/** The Jacobian of the infected states as F − V: new infections less all other transitions. */
record GenerationMatrix(double[][] f, double[][] v) {

    /** From the slopes of the new infections, followed by those of the whole equations, in the infected columns. */
    static GenerationMatrix of(double[][] slopes, int[] infected) {
        int n = infected.length;
        double[][] f = new double[n][];
        double[][] v = new double[n][n];
        for (int i = 0; i < n; i++) {
            f[i] = Matrices.select(slopes[i], infected);
            for (int j = 0; j < n; j++) {
                v[i][j] = Matrices.difference(f[i][j], slopes[n + i][infected[j]]) + 0.0;
            }
        }
        return new GenerationMatrix(f, v);
    }

    boolean isFinite() {
        return Double.isFinite(Matrices.largest(f) + Matrices.largest(v));
    }

    /** Whether the infected states empty when there are no new infections. */
    boolean empties(Budget budget) {
        budget.spendOnMatrix(v.length, 3);
        return new Elimination(v).dependencies().isEmpty()
                && Spectrum.of(v, budget).stream().allMatch(value -> value.real() > 0);
    }

    /** The signs that the theorem assumes: F ≥ 0, and V ≤ 0 off its diagonal. */
    boolean hasRegularSigns() {
        double rounding = 1e-14 * Matrices.largest(f);
        return IntStream.range(0, f.length)
                .allMatch(i -> IntStream.range(0, f.length)
                        .allMatch(j -> f[i][j] >= -rounding && (i == j || v[i][j] <= rounding)));
    }

    /** What the signs would guarantee: the radius is an eigenvalue, and passes 1 exactly if F − V has a growing mode. */
    boolean isThreshold(double radius, Budget budget) {
        double[][] jacobian = new double[f.length][f.length];
        for (int i = 0; i < f.length; i++) {
            for (int j = 0; j < f.length; j++) {
                jacobian[i][j] = f[i][j] - v[i][j];
            }
        }
        boolean grows = Spectrum.of(jacobian, budget).get(0).real() > 0;
        return grows == (radius > 1)
                && Spectrum.of(matrix(budget), budget).get(0).real() >= radius * (1 - 1e-9);
    }

    double radius(Budget budget) {
        double[][] matrix = matrix(budget);
        return Double.isFinite(Matrices.largest(matrix)) ? Spectrum.radius(matrix, budget) : Double.NaN;
    }

    /** Row i of F V⁻¹ solves Vᵀ x = row i of F. */
    private double[][] matrix(Budget budget) {
        budget.spendOnMatrix(v.length, 6);
        Elimination transposed = new Elimination(Matrices.transpose(v));
        return Arrays.stream(f).map(transposed::solve).toArray(double[][]::new);
    }
}
