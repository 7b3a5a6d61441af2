package org.termwise.solver.numeric;

import java.util.Arrays;

/** Tells whether an explicit method's steps are held back by stability rather than by accuracy. */
final class Stiffness {
    private static final int ITERATIONS = 24;

    private Stiffness() {}

    /** The spectral radius of a Jacobian, roughly: the mean growth in the later half of a power iteration. */
    static double fastestRate(double[][] jacobian) {
        double[] x = new double[jacobian.length];
        Arrays.setAll(x, i -> StrictMath.cos(i * (i + 1.0) + 1));
        double logGrowth = 0;
        for (int iteration = -ITERATIONS; iteration < ITERATIONS; iteration++) {
            double[] image = new double[x.length];
            for (int i = 0; i < x.length; i++) {
                for (int j = 0; j < x.length; j++) {
                    image[i] += jacobian[i][j] * x[j];
                }
            }
            double norm = Vectors.largest(image);
            if (norm == 0) {
                return 0;
            }
            Arrays.setAll(x, i -> image[i] / norm);
            logGrowth += iteration < 0 ? 0 : StrictMath.log(norm);
        }
        return StrictMath.exp(logGrowth / ITERATIONS);
    }
}
