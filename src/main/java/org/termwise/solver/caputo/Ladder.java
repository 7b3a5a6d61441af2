package org.termwise.solver.caputo;

/**
 * The powers of ∛2. Decay rates and cell widths are both rungs of this ladder, so their products are too, and one table
 * of exponentials serves every cell.
 */
final class Ladder {
    static final int RUNGS_PER_OCTAVE = 3;

    /** The logarithm of the ratio of two neighbouring rungs. */
    static final double SPACING = StrictMath.log(2) / RUNGS_PER_OCTAVE;

    private static final double[] OCTAVE = {1, StrictMath.cbrt(2), StrictMath.cbrt(4)};

    private Ladder() {}

    static double at(int rung) {
        return Math.scalb(OCTAVE[Math.floorMod(rung, RUNGS_PER_OCTAVE)], Math.floorDiv(rung, RUNGS_PER_OCTAVE));
    }

    /** The highest rung that does not exceed a positive number. */
    static int below(double x) {
        int rung = RUNGS_PER_OCTAVE * Math.getExponent(x);
        return x >= at(rung + 2) ? rung + 2 : x >= at(rung + 1) ? rung + 1 : rung;
    }
}
