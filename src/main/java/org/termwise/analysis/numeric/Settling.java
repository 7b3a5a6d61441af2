package org.termwise.analysis.numeric;

import java.util.Optional;
import org.termwise.solver.numeric.Vectors;

/**
 * Follows y′ = f(y) until it comes to rest. Births take decades where recovery takes days, so the steps are the
 * extrapolated linearly implicit Euler method (Deuflhard 1985), which is stable at any length and keeps linear totals.
 */
public final class Settling {
    private static final int STAGES = 5;
    private static final int MOST_STEPS = 1500;
    private static final double TOLERANCE = 1e-7;
    /** Newton's method takes over this near to the equilibrium, as a share of each state's peak. */
    private static final double NEAR = 1e-5;

    private final Field field;
    private final double[] peaks;

    private Settling(Field field, int size) {
        this.field = field;
        peaks = new double[size];
    }

    /** The equilibrium that the solution tends to; empty if it grows, keeps oscillating or is undefined. */
    public static Optional<double[]> from(Field field, double[] start) {
        if (field.isAtRest(start)) {
            return Optional.of(start);
        }
        if (field.isLinear()
                && Spectrum.of(field.jacobian(start), field.budget()).stream()
                        .allMatch(value -> value.size() == 0 || value.real() < -value.doubt())) {
            return new Newton(field).from(start);
        }
        return new Settling(field, start.length).follow(start);
    }

    private Optional<double[]> follow(double[] start) {
        Newton newton = new Newton(field);
        double[] y = start;
        double h = 1e-3 / Math.max(Matrices.largest(field.jacobian(y)), 1e-9);
        for (int count = 0; count < MOST_STEPS && h > 0 && Double.isFinite(h); count++) {
            double[][] estimates = extrapolate(y, h);
            double[] next = estimates[0];
            double error = distance(next, estimates[1]) / TOLERANCE;
            h *= Double.isNaN(error) ? 0.1 : Math.max(0.1, Math.min(5, 0.8 * StrictMath.pow(error, -1.0 / STAGES)));
            if (error <= 1) {
                for (int i = 0; i < y.length; i++) {
                    peaks[i] = Math.max(peaks[i], Math.max(Math.abs(y[i]), Math.abs(next[i])));
                }
                boolean slow = distance(next, y) <= NEAR;
                y = next;
                Optional<double[]> rest =
                        slow ? newton.from(y).filter(point -> distance(next, point) <= NEAR) : Optional.empty();
                if (rest.isPresent()) {
                    return rest.map(this::withoutTraces);
                }
            }
        }
        return Optional.empty();
    }

    /** Newton's method started so near to 0 that it cannot tell what is negligible; the peaks can. */
    private double[] withoutTraces(double[] y) {
        double[] cleaned = y.clone();
        for (int i = 0; i < y.length; i++) {
            cleaned[i] = Math.abs(y[i]) <= 1e-9 * peaks[i] ? 0 : y[i];
        }
        return field.isAtRest(cleaned) ? cleaned : y;
    }

    private double distance(double[] a, double[] b) {
        double floor = 1e-12 * Math.max(Vectors.largest(peaks), Vectors.largest(a)) + Double.MIN_NORMAL;
        double distance = 0;
        for (int i = 0; i < a.length; i++) {
            distance = Math.max(distance, Math.abs(a[i] - b[i]) / (Math.max(peaks[i], Math.abs(a[i])) + floor));
        }
        return distance;
    }

    /** The Aitken-Neville tableau over 1, 2, … substeps: row 0 is the best estimate and row 1 the next best. */
    private double[][] extrapolate(double[] y, double h) {
        double[][] jacobian = field.jacobian(y);
        double[][] tableau = new double[STAGES][];
        for (int k = 0; k < STAGES; k++) {
            tableau[k] = euler(y, jacobian, h / (k + 1), k + 1);
            for (int j = k - 1; j >= 0; j--) {
                for (int i = 0; i < y.length; i++) {
                    tableau[j][i] = tableau[j + 1][i] + (tableau[j + 1][i] - tableau[j][i]) * (j + 1) / (k - j);
                }
            }
        }
        return tableau;
    }

    /** Steps of (1/h − J) Δy = f(y). */
    private double[] euler(double[] start, double[][] jacobian, double h, int steps) {
        int n = start.length;
        field.budget().spendOnMatrix(n, 3);
        double[][] matrix = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                matrix[i][j] = (i == j ? 1 / h : 0) - jacobian[i][j];
            }
        }
        Elimination system = new Elimination(matrix);
        double[] y = start.clone();
        for (int step = 0; step < steps; step++) {
            double[] change = system.solve(field.rates(y));
            for (int i = 0; i < n; i++) {
                y[i] += change[i];
            }
        }
        return y;
    }
}
