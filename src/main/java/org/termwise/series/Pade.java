package org.termwise.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * A Padé approximant in x = τ^unit, by the robust algorithm of Gonnet, Güttel and Trefethen (2013): where the system for
 * the denominator is singular, both degrees are lowered by its defect.
 */
public final class Pade {
    private static final double TOLERANCE = 1e-14;

    /** Rounding splits a double root into a pair about this far from the real axis. */
    private static final double NEARLY_REAL = 1e-6;

    private final double unit;

    /** The polynomials are in x/scale, which keeps their coefficients of one size. */
    private final double scale;

    private final double[] numerator;
    private final double[] denominator;

    private Pade(double unit, double scale, double[] numerator, double[] denominator) {
        this.unit = unit;
        this.scale = scale;
        this.numerator = numerator;
        this.denominator = denominator;
    }

    /** A root of the denominator, as a value of τ^unit. */
    public record Pole(double real, double imaginary) {}

    /** The [top/bottom] approximant of a series in whole powers of τ^unit. */
    public static Pade of(PowerSeries series, double unit, int top, int bottom) {
        double[] c = new double[top + bottom + 1];
        Arrays.setAll(c, k -> series.coefficient(k * unit));
        if (Arrays.stream(c, 0, top + 1).allMatch(coefficient -> coefficient == 0)) {
            return new Pade(unit, 1, new double[0], new double[] {1});
        } else if (bottom == 0) {
            return new Pade(unit, 1, c, new double[] {1});
        }
        int lowest = Math.max(0, top + 1 - bottom);
        // Unscaled, the rank would depend on the unit of time.
        double scale = Decay.balancingScale(c, lowest, c.length).orElse(1);
        Arrays.setAll(c, k -> c[k] == 0 ? 0 : NoSeries.requireFinite(timesPower(c[k], scale, k)));
        double largest = Arrays.stream(c, lowest, c.length).map(Math::abs).max().orElseThrow();
        // A last row of zeros makes the matrix square, so that the decomposition holds the null vector.
        double[][] toeplitz = new double[bottom + 1][bottom + 1];
        for (int row = 0; row < bottom && largest > 0; row++) {
            for (int column = 0; column <= Math.min(bottom, top + 1 + row); column++) {
                toeplitz[row][column] = c[top + 1 + row - column] / largest;
            }
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(new Array2DRowRealMatrix(toeplitz, false));
        int rank = (int) Arrays.stream(svd.getSingularValues(), 0, bottom)
                .filter(value -> value > TOLERANCE)
                .count();
        if (rank < bottom) {
            int defect = Math.min(bottom - rank, Math.max(top, 1));
            return of(series, unit, Math.max(0, top - defect), bottom - defect);
        }
        return withDenominator(unit, scale, c, top, svd.getV().getColumn(bottom));
    }

    /** In two halves, since the power alone may overflow where the product does not. */
    private static double timesPower(double value, double base, int exponent) {
        double half = StrictMath.pow(base, exponent / 2.0);
        return value * half * half;
    }

    /** Cancels the common power of x, and drops highest coefficients that are only rounding error. */
    private static Pade withDenominator(double unit, double scale, double[] c, int top, double[] nullVector) {
        int[] present = IntStream.range(0, nullVector.length)
                .filter(j -> Math.abs(nullVector[j]) > TOLERANCE)
                .toArray();
        double[] b = Arrays.stream(nullVector, present[0], present[present.length - 1] + 1)
                .map(entry -> entry / nullVector[present[0]])
                .toArray();
        double[] a = new double[Math.max(0, top + 1 - present[0])];
        int length = 0;
        for (int k = 0; k < a.length; k++) {
            double magnitude = 0;
            for (int j = 0; j <= Math.min(k, b.length - 1); j++) {
                a[k] += b[j] * c[k - j];
                magnitude += Math.abs(b[j] * c[k - j]);
            }
            length = Math.abs(a[k]) <= TOLERANCE * magnitude ? length : k + 1;
        }
        return new Pade(unit, scale, Arrays.copyOf(a, length), b);
    }

    /** The power of τ in which the approximant is rational: 1, or the Caputo order. */
    public double unit() {
        return unit;
    }

    /** In powers of τ. */
    public PowerSeries numerator() {
        return unscaled(numerator);
    }

    /** In powers of τ, with the constant term 1. */
    public PowerSeries denominator() {
        return unscaled(denominator);
    }

    /** The degree reached, in τ^unit, which may be lower than the one asked for. */
    public int numeratorDegree() {
        return Math.max(0, numerator.length - 1);
    }

    public int denominatorDegree() {
        return denominator.length - 1;
    }

    private PowerSeries unscaled(double[] polynomial) {
        return new PowerSeries(IntStream.range(0, polynomial.length)
                .filter(k -> polynomial[k] != 0)
                .mapToObj(k -> new PowerSeries.Term(PowerSeries.tidy(k * unit), timesPower(polynomial[k], scale, -k)))
                .toList());
    }

    public double at(double tau) {
        double x = (unit == 1 ? tau : StrictMath.pow(tau, unit)) / scale;
        return horner(numerator, x) / horner(denominator, x);
    }

    private static double horner(double[] polynomial, double x) {
        double value = 0;
        for (int k = polynomial.length - 1; k >= 0; k--) {
            value = value * x + polynomial[k];
        }
        return value;
    }

    /** Every pole, the nearest first: the reciprocals of the eigenvalues of the reversed denominator's companion. */
    public List<Pole> poles() {
        int degree = denominatorDegree();
        if (degree == 0) {
            return List.of();
        }
        double[][] companion = new double[degree][degree];
        for (int j = 0; j < degree; j++) {
            companion[0][j] = -denominator[j + 1];
            if (j > 0) {
                companion[j][j - 1] = 1;
            }
        }
        return Arrays.stream(new EigenDecompositionNonSymmetric(new Array2DRowRealMatrix(companion)).getEigenvalues())
                .map(eigenvalue -> eigenvalue.reciprocal().multiply(scale))
                .filter(Complex::isFinite)
                .sorted(Comparator.comparingDouble(Complex::norm).thenComparingDouble(root -> -root.getImaginary()))
                .map(root -> new Pole(
                        root.getReal(),
                        Math.abs(root.getImaginary()) <= NEARLY_REAL * root.norm() ? 0 : root.getImaginary()))
                .toList();
    }

    /** The values of τ in (0, span] at which the approximant is infinite, in ascending order. */
    public List<Double> polesWithin(double span) {
        return poles().stream()
                .filter(pole -> pole.imaginary() == 0 && pole.real() > 0)
                .map(pole -> StrictMath.pow(pole.real(), 1 / unit))
                .filter(tau -> tau <= span * (1 + 1e-12))
                .toList();
    }
}
