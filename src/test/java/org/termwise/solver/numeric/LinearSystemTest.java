package org.termwise.solver.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class LinearSystemTest {
    @Test
    void solvesSparseSystemsThatNeedPivoting() {
        Random random = new Random(3);
        for (int size = 1; size <= 30; size++) {
            double[][] matrix = new double[size][size];
            double[] solution = random.doubles(size).toArray();
            double[] right = new double[size];
            for (int i = 0; i < size; i++) {
                matrix[i][random.nextInt(size)] = random.nextDouble();
                matrix[i][(i + 3) % size] = 2;
                for (int j = 0; j < size; j++) {
                    right[i] += matrix[i][j] * solution[j];
                }
            }
            new LinearSystem(matrix).solve(right);
            assertThat(right).containsExactly(solution, within(1e-14));
        }
    }

    @Test
    void aSingularMatrixGivesNoFiniteSolution() {
        double[] right = {1, 1};
        new LinearSystem(new double[][] {{1, 2}, {2, 4}}).solve(right);
        assertThat(Vectors.isFinite(right)).isFalse();
    }
}
