package org.termwise.audit.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/** The square roots of the diagonal of σ² (JᵀJ)⁻¹, by singular values, which also show the directions left free. */
final class StandardErrors {
    /** With columns of length 1, a singular value below this is zero but for the error of the differences. */
    private static final double FREE = 1e-7;

    /** An input with this share in a free direction is free too. */
    private static final double INVOLVED = 1e-4;

    /** The variance of rounding to a unit: no fit can know a printed number better. */
    private static final double ROUNDING_VARIANCE = 1.0 / 12;

    private StandardErrors() {}

    /**
     * The standard error of each input; NaN for one that is free.
     *
     * @param slopes for each input, the slope of each residual
     * @param residuals in units of the last printed digit
     */
    static double[] of(double[][] slopes, double[] residuals) {
        int inputs = slopes.length;
        double[] lengths = new double[inputs];
        // Rows of zeros make up for too few numbers, so that every direction has a singular value.
        RealMatrix scaled = new Array2DRowRealMatrix(Math.max(residuals.length, inputs), inputs);
        for (int j = 0; j < inputs; j++) {
            lengths[j] = Math.sqrt(
                    Arrays.stream(slopes[j]).map(slope -> slope * slope).sum());
            for (int i = 0; i < residuals.length && lengths[j] > 0; i++) {
                scaled.setEntry(i, j, slopes[j][i] / lengths[j]);
            }
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(scaled);
        double[] singular = svd.getSingularValues();
        int rank = (int) Arrays.stream(singular).filter(value -> value > FREE).count();
        double variance = variance(slopes, residuals, rank);
        double[] errors = new double[inputs];
        for (int j = 0; j < inputs; j++) {
            double sum = 0;
            for (int k = 0; k < inputs; k++) {
                double share = svd.getV().getEntry(j, k);
                sum += k < rank
                        ? share * share / (singular[k] * singular[k])
                        : Math.abs(share) > INVOLVED ? Double.NaN : 0;
            }
            errors[j] = Math.sqrt(variance * sum) / lengths[j];
        }
        return errors;
    }

    /** A number that no input moves, such as an initial value, says nothing about the scatter. */
    private static double variance(double[][] slopes, double[] residuals, int rank) {
        double[] moved = IntStream.range(0, residuals.length)
                .filter(i -> Arrays.stream(slopes).anyMatch(column -> column[i] != 0))
                .mapToDouble(i -> residuals[i] * residuals[i])
                .toArray();
        return Math.max(ROUNDING_VARIANCE, Arrays.stream(moved).sum() / Math.max(1, moved.length - rank));
    }
}
