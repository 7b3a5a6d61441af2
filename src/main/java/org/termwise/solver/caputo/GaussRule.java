package org.termwise.solver.caputo;

import org.termwise.expr.GammaFunction;

/** The Gauss nodes of [0, 1], and polynomials there as sums of the shifted Legendre polynomials Pₖ(2u − 1). */
final class GaussRule {
    private final double[] nodes;
    private final double[][] toCoefficients;

    GaussRule(int size) {
        nodes = new double[size];
        toCoefficients = new double[size][size];
        for (int i = 0; i < size; i++) {
            double x = root(size, i);
            double[] legendre = jacobi(size, 0, x);
            double slope = slope(size, x);
            nodes[i] = (1 + x) / 2;
            for (int k = 0; k < size; k++) {
                toCoefficients[k][i] = (2 * k + 1) * legendre[k] / ((1 - x * x) * slope * slope);
            }
        }
    }

    private static double root(int degree, int index) {
        double x = -StrictMath.cos(Math.PI * (index + 0.75) / (degree + 0.5));
        for (int newtonStep = 0; newtonStep < 5; newtonStep++) {
            x -= jacobi(degree, 0, x)[degree] / slope(degree, x);
        }
        return x;
    }

    private static double slope(int degree, double x) {
        double[] legendre = jacobi(degree, 0, x);
        return degree * (legendre[degree - 1] - x * legendre[degree]) / (1 - x * x);
    }

    /** The Jacobi polynomials with parameters (−α, α) at x, up to a degree. Legendre's are those with α = 0. */
    private static double[] jacobi(int degree, double alpha, double x) {
        double[] p = new double[degree + 1];
        p[0] = 1;
        p[1] = x - alpha;
        for (int k = 1; k < degree; k++) {
            p[k + 1] = ((2 * k + 1) * x * p[k] - (k - alpha * alpha / k) * p[k - 1]) / (k + 1);
        }
        return p;
    }

    int size() {
        return nodes.length;
    }

    double node(int index) {
        return nodes[index];
    }

    double[] nodes() {
        return nodes.clone();
    }

    /** The polynomial through values at the nodes. */
    double[] coefficients(double[] values) {
        // Taking out a constant first keeps its rounding error out of the high coefficients.
        double level = values[values.length / 2];
        double[] coefficients = new double[values.length];
        for (int k = 0; k < values.length; k++) {
            double[] weights = toCoefficients[k];
            double sum = 0;
            for (int i = 0; i < values.length; i++) {
                sum += weights[i] * (values[i] - level);
            }
            coefficients[k] = sum;
        }
        coefficients[0] += level;
        return coefficients;
    }

    /** The values of several polynomials of one degree at u. */
    static double[] evaluate(double[][] polynomials, double u) {
        double[] legendre = jacobi(polynomials[0].length - 1, 0, 2 * u - 1);
        double[] values = new double[polynomials.length];
        for (int i = 0; i < values.length; i++) {
            for (int k = legendre.length - 1; k >= 0; k--) {
                values[i] += polynomials[i][k] * legendre[k];
            }
        }
        return values;
    }

    /** The size of the last two coefficients: an estimate of what the polynomial leaves out. */
    static double tail(double[] coefficients) {
        return tail(coefficients, coefficients.length);
    }

    /** The size of the two coefficients before an index. */
    static double tail(double[] coefficients, int end) {
        return Math.abs(coefficients[end - 1]) + Math.abs(coefficients[end - 2]);
    }

    /**
     * The matrix that takes values at the nodes to their integral of order α at the nodes. It is exact, by Bateman's
     * formula J Pₖ(2u − 1) = u^α k!/Γ(k + α + 1) Pₖ^(−α, α)(2u − 1).
     */
    double[][] integral(double alpha) {
        int size = size();
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            double[] jacobi = jacobi(size, alpha, 2 * nodes[i] - 1);
            double factor = StrictMath.pow(nodes[i], alpha) / GammaFunction.at(alpha + 1);
            for (int k = 0; k < size; k++) {
                for (int j = 0; j < size; j++) {
                    matrix[i][j] += factor * jacobi[k] * toCoefficients[k][j];
                }
                factor *= (k + 1) / (k + 1 + alpha);
            }
        }
        return matrix;
    }
}
