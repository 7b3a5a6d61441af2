package org.termwise.solver.numeric;

import java.util.ArrayList;
import java.util.List;

/** The Newton matrix D ⊗ I − I ⊗ hJ of a Radau step, factored block by block in the eigenbasis of D. */
final class RadauMatrix {
    private final RadauTableau tableau;
    private final int dimension;
    private final List<Block> blocks = new ArrayList<>();

    /** The system for the stages {@code first} to {@code first + size − 1}, interleaved to keep a band narrow. */
    private record Block(int first, int size, LinearSystem system) {}

    RadauMatrix(RadauTableau tableau, double[][] jacobian, double h) {
        this.tableau = tableau;
        dimension = jacobian.length;
        for (int first = 0; first < tableau.stages(); first += tableau.blockSize(first)) {
            int size = tableau.blockSize(first);
            blocks.add(new Block(first, size, new LinearSystem(matrix(first, size, jacobian, h))));
        }
    }

    private double[][] matrix(int first, int size, double[][] jacobian, double h) {
        double[][] matrix = new double[size * jacobian.length][size * jacobian.length];
        for (int i = 0; i < jacobian.length; i++) {
            for (int p = 0; p < size; p++) {
                double[] row = matrix[size * i + p];
                System.arraycopy(tableau.blocks()[first + p], first, row, size * i, size);
                for (int j = 0; j < jacobian.length; j++) {
                    row[size * j + p] -= h * jacobian[i][j];
                }
            }
        }
        return matrix;
    }

    /** Replaces the residual of each stage by its Newton correction. */
    void solve(double[][] residual) {
        double[][] rotated = new double[residual.length][dimension];
        multiply(tableau.inverseBasis(), residual, rotated);
        for (Block block : blocks) {
            double[] x = new double[block.size * dimension];
            for (int p = 0; p < block.size; p++) {
                for (int i = 0; i < dimension; i++) {
                    x[block.size * i + p] = rotated[block.first + p][i];
                }
            }
            block.system.solve(x);
            for (int p = 0; p < block.size; p++) {
                for (int i = 0; i < dimension; i++) {
                    rotated[block.first + p][i] = x[block.size * i + p];
                }
            }
        }
        multiply(tableau.basis(), rotated, residual);
    }

    /** The effort so far, in the units of {@link Work}: a tape instruction costs about four plain multiplications. */
    long cost() {
        long operations = 0;
        for (Block block : blocks) {
            operations += block.system.operations() + 2L * block.size * block.size * dimension * dimension;
        }
        return operations / 4;
    }

    /** Applies (γ − hJ)⁻¹ in place, where γ is the real eigenvalue of D. It damps the stiff parts of a vector. */
    void damp(double[] vector) {
        for (Block block : blocks) {
            if (block.size == 1) {
                block.system.solve(vector);
            }
        }
    }

    private static void multiply(double[][] matrix, double[][] stages, double[][] result) {
        for (int p = 0; p < matrix.length; p++) {
            for (int i = 0; i < result[p].length; i++) {
                result[p][i] = combine(matrix[p], stages, i);
            }
        }
    }

    /** The weighted sum of one state's stages. */
    static double combine(double[] weights, double[][] stages, int state) {
        double sum = 0;
        for (int p = 0; p < weights.length; p++) {
            sum += weights[p] * stages[p][state];
        }
        return sum;
    }
}
