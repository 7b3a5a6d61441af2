package org.termwise.solver.caputo;

import java.util.Arrays;

/**
 * The kernel of the integral of order α as a sum of exponentials, to rounding error for all times up to a span.
 *
 * <p>It is the trapezoidal rule in log λ for t^(α − 1)/Γ(α) = (sin πα)/π ∫ e^(−λt) λ^(−α) dλ, with the rungs of the
 * {@link Ladder} as rates. Mode 0 has the lowest rate kept. The endless run of lower rates is interpolated, in λ, by a
 * constant and a few of the first modes.
 */
final class Kernel {
    private static final int OCTAVES_BELOW_SPAN = 10;
    private static final int STAND_INS = 4;
    private static final int RUNGS_INTERPOLATED = 50 * Ladder.RUNGS_PER_OCTAVE;

    private final double order;
    private final int lowestRung;
    private final double factor;
    private double constant = 1;
    private double[] weights = {};

    Kernel(double order, double span) {
        this.order = order;
        lowestRung = lowestRung(span);
        factor = Ladder.SPACING * StrictMath.sin(Math.PI * Math.min(order, 1 - order)) / Math.PI;
        if (fades()) {
            weights(STAND_INS * Ladder.RUNGS_PER_OCTAVE);
            interpolateLowRates();
        }
    }

    static int lowestRung(double span) {
        return -Ladder.below(span) - (OCTAVES_BELOW_SPAN + 1) * Ladder.RUNGS_PER_OCTAVE;
    }

    private void interpolateLowRates() {
        double first = weights[0];
        double ratio = StrictMath.exp((order - 1) * Ladder.SPACING);
        constant = first / StrictMath.expm1((1 - order) * Ladder.SPACING);
        double weight = first;
        for (int below = 1; below <= RUNGS_INTERPOLATED; below++) {
            weight *= ratio;
            double rate = Ladder.at(-below);
            for (int octave = 0; octave < STAND_INS; octave++) {
                double share = weight * lagrange(octave, rate);
                weights[octave * Ladder.RUNGS_PER_OCTAVE] += share;
                constant -= share;
            }
        }
    }

    /** The Lagrange polynomial of the node 2^octave among 0, 1, 2, 4 and so on. */
    private static double lagrange(int octave, double x) {
        double node = 1 << octave;
        double value = x / node;
        for (int other = 0; other < STAND_INS; other++) {
            value *= other == octave ? 1 : (x - (1 << other)) / (node - (1 << other));
        }
        return value;
    }

    /** False for order 1, whose kernel is its constant. */
    boolean fades() {
        return order < 1;
    }

    double constant() {
        return constant;
    }

    /** The weights of at least so many modes. The array is not to be changed. */
    double[] weights(int modes) {
        int known = weights.length;
        if (known < modes) {
            weights = Arrays.copyOf(weights, modes);
            for (int mode = known; mode < modes; mode++) {
                double rate = Ladder.at(lowestRung + mode);
                weights[mode] = factor * rate / StrictMath.pow(rate, order);
            }
        }
        return weights;
    }
}
