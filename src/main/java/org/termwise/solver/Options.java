package org.termwise.solver;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The options of a solver. Each method reads those that the registry lists for it.
 *
 * @param order the last component or iterate kept
 * @param degree powers of τ above it are dropped
 * @param lateForcing whether ADM puts the forcing in component 1 rather than 0
 * @param step the fixed step of a numerical method, or the stage length of a multistage series
 * @param tolerance both relative and absolute
 */
public record Options(
        int order, int degree, boolean lateForcing, Optional<Pade> pade, OptionalDouble step, double tolerance) {
    public static final Options DEFAULTS = new Options(4, 64, false, Optional.empty(), OptionalDouble.empty(), 1e-6);

    /** The degrees [L/M] of a Padé approximant. */
    public record Pade(int numerator, int denominator) {}

    public Options withOrder(int order) {
        return new Options(order, degree, lateForcing, pade, step, tolerance);
    }

    public Options withDegree(int degree) {
        return new Options(order, degree, lateForcing, pade, step, tolerance);
    }

    public Options withLateForcing(boolean lateForcing) {
        return new Options(order, degree, lateForcing, pade, step, tolerance);
    }

    public Options withPade(int numerator, int denominator) {
        return new Options(order, degree, lateForcing, Optional.of(new Pade(numerator, denominator)), step, tolerance);
    }

    public Options withStep(double step) {
        return new Options(order, degree, lateForcing, pade, OptionalDouble.of(step), tolerance);
    }

    public Options withTolerance(double tolerance) {
        return new Options(order, degree, lateForcing, pade, step, tolerance);
    }
}
