package org.termwise.solver.numeric;

/**
 * The error allowed in one step: {@code absolute + relative·|y|} for each state.
 *
 * @param timing how late a switch may be found, as a share of its time; with 0 it is found to the last bit
 */
public record Tolerance(double relative, double absolute, double timing) {
    /** Doubles can honour nothing finer. */
    public static final double FINEST = 1e-16;

    /** Just clear of underflow. */
    private static final double NEGLIGIBLE = 1e-290;

    /** A study's {@code tolerance}, which is both relative and absolute. */
    public static Tolerance mixed(double tolerance) {
        return new Tolerance(Math.max(tolerance, FINEST), Math.max(tolerance, NEGLIGIBLE), 0);
    }

    /** The same number of digits for every state, however small it becomes. */
    public static Tolerance relativeOnly(double tolerance, double timing) {
        return new Tolerance(tolerance, NEGLIGIBLE, timing);
    }

    double allowed(double y) {
        return absolute + relative * Math.abs(y);
    }

    double allowed(double before, double after) {
        return allowed(Math.abs(before) > Math.abs(after) ? before : after);
    }
}
