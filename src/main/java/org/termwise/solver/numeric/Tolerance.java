package org.termwise.solver.numeric;

/** The error allowed in one step: {@code absolute + relative·|y|} for each state. */
public record Tolerance(double relative, double absolute) {
    /** Doubles can honour nothing finer. */
    private static final double FINEST = 1e-16;

    /** Just clear of underflow. */
    private static final double NEGLIGIBLE = 1e-290;

    /** A study's {@code tolerance}, which is both relative and absolute. */
    public static Tolerance mixed(double tolerance) {
        return new Tolerance(Math.max(tolerance, FINEST), Math.max(tolerance, NEGLIGIBLE));
    }

    /** The same number of digits for every state, however small it becomes. */
    public static Tolerance relativeOnly(double tolerance) {
        return new Tolerance(tolerance, NEGLIGIBLE);
    }

    double allowed(double y) {
        return absolute + relative * Math.abs(y);
    }

    double allowed(double before, double after) {
        return allowed(Math.max(Math.abs(before), Math.abs(after)));
    }
}
