package org.termwise.expr;

import java.util.function.DoubleUnaryOperator;

/**
 * The Mittag-Leffler function E_α(z) = Σ zᵏ/Γ(αk + 1), for α > 0 and real z.
 *
 * <p>Away from 0 the series cancels, so the Laplace transform s^(α − 1)/(s^α − z) is inverted instead: one exponential
 * for each pole, and an integral along the branch cut. That integral has a positive integrand, so its relative accuracy
 * holds however large −z is.
 */
public final class MittagLeffler {
    private static final double NEGLIGIBLE = 1e-17;

    /** e⁻⁸⁰ is negligible beside the integral, even for the α next below 1. */
    private static final double LAST_EXPONENT = 80;

    private MittagLeffler() {}

    /** NaN unless α is positive. */
    public static double at(double alpha, double z) {
        if (!(alpha > 0) || Double.isInfinite(alpha) || Double.isNaN(z)) {
            return Double.NaN;
        } else if (alpha == 1) {
            return StrictMath.exp(z);
        } else if (Double.isInfinite(z)) {
            return z > 0 ? z : alpha < 2 ? 0 : Double.NaN;
        }
        double radius = StrictMath.pow(Math.abs(z), 1 / alpha);
        if ((z >= -0.7 && z <= 0.99) || (alpha > 1 && radius <= alpha)) {
            return series(alpha, z);
        }
        return poles(alpha, z, radius) + cut(alpha, z);
    }

    private static double series(double alpha, double z) {
        double sum = 1;
        double term = 1;
        for (int k = 0; Math.abs(term) > NEGLIGIBLE * Math.abs(sum); k++) {
            term *= z * GammaFunction.ratio(alpha * k + 1, alpha * (k + 1) + 1);
            sum += term;
        }
        return sum;
    }

    /** The sum of eˢ/α over s^α = z with |arg s| ≤ π. The roots have arguments mπ/α, with m even if z is positive. */
    private static double poles(double alpha, double z, double radius) {
        double sum = 0;
        for (int m = z > 0 ? 0 : 1; m <= alpha; m += 2) {
            double cosine = StrictMath.sin(Math.PI * (alpha - 2 * m) / (2 * alpha));
            double size = StrictMath.exp(radius * cosine);
            boolean real = m == 0 || m == alpha;
            sum += real ? size : 2 * size * StrictMath.cos(radius * StrictMath.sin(Math.PI * m / alpha));
            if (Double.isInfinite(sum)) {
                break;
            }
        }
        return sum / alpha;
    }

    /** ±1/(απ) ∫ exp(−(|z| u)^(1/α)) dφ from 0 to θ, where u = sin φ/sin(θ − φ) and cos θ = −sign(z) cos απ. */
    private static double cut(double alpha, double z) {
        if (alpha == Math.rint(alpha)) {
            return 0;
        }
        double fromEven = Math.IEEEremainder(alpha, 2);
        double near = Math.PI * Math.abs(fromEven);
        double far = Math.PI * (1 - Math.abs(fromEven));
        Arc arc = z < 0 ? new Arc(near, far) : new Arc(far, near);
        double size = Math.abs(z);
        DoubleUnaryOperator integrand = angle -> StrictMath.exp(-StrictMath.pow(size * arc.ratio(angle), 1 / alpha));
        double shoulder = arc.angle(1 / size);
        double last = arc.angle(StrictMath.pow(LAST_EXPONENT, alpha) / size);
        double head = TanhSinh.integrate(integrand, 0, shoulder, 0);
        double integral = head + TanhSinh.integrate(integrand, shoulder, last, head);
        return -Math.signum(z) * Math.signum(fromEven) * integral / (Math.PI * alpha);
    }

    /** The angle θ with π − θ beside it, since either may be too small to recover from the other. */
    private record Arc(double theta, double supplement) {
        double ratio(double angle) {
            double rest = Math.max(0, theta - angle);
            return StrictMath.sin(angle) / StrictMath.sin(Math.min(rest, supplement + angle));
        }

        double angle(double ratio) {
            double sine = StrictMath.sin(Math.min(theta, supplement));
            return Math.min(theta, StrictMath.atan2(sine, 1 / ratio + StrictMath.cos(theta)));
        }
    }
}
