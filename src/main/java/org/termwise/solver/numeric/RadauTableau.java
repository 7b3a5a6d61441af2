package org.termwise.solver.numeric;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.polynomials.PolynomialsUtils;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;

/**
 * Radau IIA with an odd number s of stages, of order 2s − 1 (Hairer and Wanner 1996). The stages are the values Z of a
 * polynomial that is 0 at the start of the step, and the method asks that D·Z = h·f at each node.
 *
 * @param nodes the zeros of Pₛ(2x − 1) − Pₛ₋₁(2x − 1); the last is 1
 * @param derivative D, which turns the stages into their slopes: the inverse of the Butcher matrix
 * @param startSlope turns the stages into the polynomial's slope at 0
 * @param basis T, with D = T·Λ·T⁻¹
 * @param blocks Λ: one real eigenvalue, and a 2×2 block for each complex pair
 */
record RadauTableau(
        double[] nodes,
        double[][] derivative,
        double[] startSlope,
        double[][] basis,
        double[][] inverseBasis,
        double[][] blocks) {
    private static final Map<Integer, RadauTableau> KNOWN = new ConcurrentHashMap<>();

    static RadauTableau of(int stages) {
        return KNOWN.computeIfAbsent(stages, RadauTableau::derive);
    }

    private static RadauTableau derive(int stages) {
        double[] points = points(stages);
        double[][] slopes = new double[stages + 1][stages];
        for (int i = 0; i <= stages; i++) {
            for (int j = 1; j <= stages; j++) {
                slopes[i][j - 1] = lagrangeSlope(points, j, i);
            }
        }
        double[][] derivative = Arrays.copyOfRange(slopes, 1, stages + 1);
        var eigen = new EigenDecompositionNonSymmetric(MatrixUtils.createRealMatrix(derivative));
        return new RadauTableau(
                Arrays.copyOfRange(points, 1, stages + 1),
                derivative,
                slopes[0],
                eigen.getV().getData(),
                MatrixUtils.inverse(eigen.getV()).getData(),
                eigen.getD().getData());
    }

    /** Zero, then the nodes. */
    private static double[] points(int stages) {
        PolynomialFunction radau = PolynomialsUtils.createLegendrePolynomial(stages)
                .subtract(PolynomialsUtils.createLegendrePolynomial(stages - 1));
        var solver = new BracketingNthOrderBrentSolver(0, 1e-16, 0, 5);
        double[] points = new double[stages + 1];
        int cells = 10 * stages;
        for (int cell = 0, found = 1; found < stages; cell++) {
            double left = 2.0 * cell / cells - 1;
            double right = 2.0 * (cell + 1) / cells - 1;
            if (radau.value(left) * radau.value(right) < 0) {
                points[found++] = (1 + solver.solve(1000, radau, left, right)) / 2;
            }
        }
        points[stages] = 1;
        return points;
    }

    /** The slope at point i of the polynomial that is 1 at point j and 0 at the others. */
    private static double lagrangeSlope(double[] x, int j, int i) {
        double slope = i == j ? 0 : 1 / (x[j] - x[i]);
        for (int m = 0; m < x.length; m++) {
            if (m != i && m != j) {
                slope = i == j ? slope + 1 / (x[j] - x[m]) : slope * (x[i] - x[m]) / (x[j] - x[m]);
            }
        }
        return slope;
    }

    int stages() {
        return nodes.length;
    }

    /** The number of rows of the block of Λ that starts at a row. */
    int blockSize(int row) {
        return row + 1 < stages() && blocks[row][row + 1] != 0 ? 2 : 1;
    }
}
