package org.termwise.expr;

import org.hipparchus.special.Gamma;

/** Euler's Γ. Hipparchus computes it in pure Java, so the digits do not depend on the processor. */
public final class GammaFunction {
    private GammaFunction() {}

    public static double at(double x) {
        return Gamma.gamma(x);
    }

    /** Γ(a)/Γ(b) for positive arguments, also where each of the two overflows. */
    public static double ratio(double a, double b) {
        return Math.max(a, b) < 140 ? at(a) / at(b) : StrictMath.exp(Gamma.logGamma(a) - Gamma.logGamma(b));
    }
}
