package org.termwise.expr;

import java.util.function.DoubleUnaryOperator;

/** Double-exponential quadrature (Takahasi and Mori 1974), whose nodes crowd into thin layers at both ends. */
final class TanhSinh {
    /** Nodes for each unit of the transformed variable, at the finest level. */
    private static final int FINEST = 128;

    private static final int NODES = 4 * FINEST;
    private static final double[] DISTANCES = new double[NODES];
    private static final double[] WEIGHTS = new double[NODES];

    static {
        for (int k = 0; k < NODES; k++) {
            double t = (double) k / FINEST;
            DISTANCES[k] = 1 / (1 + StrictMath.exp(Math.PI * StrictMath.sinh(t)));
            WEIGHTS[k] = Math.PI * StrictMath.cosh(t) * DISTANCES[k] * (1 - DISTANCES[k]);
        }
    }

    private TanhSinh() {}

    /** The integral of a positive, bounded function, accurate beside itself plus {@code other}. */
    static double integrate(DoubleUnaryOperator function, double from, double to, double other) {
        double length = to - from;
        if (!(length > 0)) {
            return 0;
        }
        double sum = WEIGHTS[0] * function.applyAsDouble(from + length / 2);
        double integral = Double.NaN;
        int coarsest = FINEST / 4;
        for (int stride = coarsest; stride > 0; stride /= 2) {
            double added = 0;
            for (int k = stride; k < NODES; k += stride == coarsest ? stride : 2 * stride) {
                double distance = length * DISTANCES[k];
                added += WEIGHTS[k] * (function.applyAsDouble(from + distance) + function.applyAsDouble(to - distance));
            }
            sum += added;
            double previous = integral;
            integral = sum * length * stride / FINEST;
            if (Math.abs(integral - previous) <= 1e-13 * (integral + other)) {
                break;
            }
        }
        return integral;
    }
}
