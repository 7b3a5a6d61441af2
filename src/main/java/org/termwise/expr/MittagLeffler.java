package org.termwise.expr;

/** The Mittag-Leffler function E_α(z) = Σ zᵏ/Γ(αk + 1). */
public final class MittagLeffler {
    private MittagLeffler() {}

    public static double at(double alpha, double z) {
        double sum = 0;
        for (int k = 0; k < 130; k++) {
            sum += StrictMath.pow(z, k) / GammaFunction.at(alpha * k + 1);
        }
        return sum;
    }
}
