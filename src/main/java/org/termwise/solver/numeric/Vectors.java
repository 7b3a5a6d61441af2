package org.termwise.solver.numeric;

/** Questions about a vector of states or slopes. */
public final class Vectors {
    private Vectors() {}

    /** The maximum norm; NaN if an entry is. */
    public static double largest(double[] vector) {
        double largest = 0;
        for (double entry : vector) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    static boolean isFinite(double[] vector) {
        for (double entry : vector) {
            if (!Double.isFinite(entry)) {
                return false;
            }
        }
        return true;
    }
}
