package org.termwise.solver.caputo;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What exponentials do over one cell, tabulated along the {@link Ladder}. Safe to share between threads. */
final class Decays {
    /** e⁻ˣ is below rounding error from here on. */
    static final double VANISHING = 40;

    private static final int LOWEST = -60 * Ladder.RUNGS_PER_OCTAVE;
    private static final int HIGHEST = 24 * Ladder.RUNGS_PER_OCTAVE;
    private static final double NEGLIGIBLE_MOMENT = 1e-17;

    /**
     * The exponential e^(−xu) on 0 ≤ u ≤ 1.
     *
     * @param change e⁻ˣ − 1
     * @param moments ∫ e^(−x(1 − u)) Pₖ(2u − 1) du, as far as they matter
     */
    record Decay(double[] atNodes, double change, double[] moments) {}

    private final double[] nodes;
    private final int terms;

    /** Filled on demand. Two threads may both fill an entry, with equal and immutable values. */
    private final @Nullable Decay[] table = new Decay[HIGHEST - LOWEST + 1];

    /** For values wanted at ascending nodes, and polynomials of so many terms. */
    Decays(double[] nodes, int terms) {
        this.nodes = nodes;
        this.terms = terms;
    }

    double[] nodes() {
        return nodes;
    }

    /** The exponential of the rate on one rung, over a width that is the given multiple of another rung. */
    Decay of(int rateRung, int widthRung, double multiple) {
        int rung = Math.max(rateRung + widthRung, LOWEST);
        if (multiple != 1 || rung > HIGHEST) {
            return compute(Ladder.at(rung) * multiple);
        }
        Decay decay = table[rung - LOWEST];
        if (decay == null) {
            decay = compute(Ladder.at(rung));
            table[rung - LOWEST] = decay;
        }
        return decay;
    }

    private Decay compute(double x) {
        double[] atNodes = new double[nodes.length];
        for (int i = 0; i < nodes.length && x * nodes[i] < VANISHING; i++) {
            atNodes[i] = StrictMath.exp(-x * nodes[i]);
        }
        double change = StrictMath.expm1(-x);
        double[] moments = moments(x / 2, -change / x);
        int length = terms;
        while (moments[length - 1] < NEGLIGIBLE_MOMENT * moments[0]) {
            length--;
        }
        return new Decay(atNodes, change, Arrays.copyOf(moments, length));
    }

    /** The moments are e⁻ᶻ iₖ(z), with modified spherical Bessel functions. Their recurrence is run its stable way. */
    private double[] moments(double z, double first) {
        double[] moments = new double[terms + 1];
        moments[0] = first;
        if (z > VANISHING + terms * terms) {
            moments[1] = first * (1 - 1 / z);
            for (int k = 1; k < terms; k++) {
                moments[k + 1] = moments[k - 1] - (2 * k + 1) / z * moments[k];
            }
            return moments;
        }
        double ratio = 0;
        for (int k = terms + 8 + (int) Math.sqrt(VANISHING * z); k > 0; k--) {
            ratio = z / (2 * k + 1 + z * ratio);
            moments[Math.min(k, terms)] = ratio;
        }
        for (int k = 1; k < terms; k++) {
            moments[k] *= moments[k - 1];
        }
        return moments;
    }
}
