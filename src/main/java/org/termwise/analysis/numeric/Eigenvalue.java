package org.termwise.analysis.numeric;

/** An eigenvalue, and how far rounding may have moved it. */
public record Eigenvalue(double real, double imaginary, double doubt) {

    public double size() {
        return StrictMath.hypot(real, imaginary);
    }

    /**
     * Positive where |arg λ| &gt; απ/2, so that the mode decays (Matignon 1996), and negative where it grows. Near the
     * edge of that sector its size is the distance from the edge.
     */
    public double margin(double order) {
        double beyond = Math.abs(StrictMath.atan2(imaginary, real)) - order * Math.PI / 2;
        return size() * StrictMath.sin(Math.min(beyond, Math.PI / 2));
    }
}
