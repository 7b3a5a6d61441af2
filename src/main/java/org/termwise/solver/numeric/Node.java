package org.termwise.solver.numeric;

/**
 * A point of a step-by-step solution, with all that the next step depends on. Its arrays are never changed.
 *
 * @param index the number of steps taken
 * @param carry what rounding has dropped from y, to be added with the next increment (compensated summation)
 * @param size the step to try next
 * @param forced whether the step to this node was taken without error control
 */
record Node(int index, double t, double[] y, double[] carry, double size, Mode mode, boolean forced) {

    static Node first(double t, double[] y, double size, Mode mode) {
        return new Node(0, t, y, new double[y.length], size, mode, false);
    }

    /** The states after an increment, in a new array. */
    double[] plus(double[] increment) {
        double[] sum = new double[y.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = y[i] + (increment[i] + carry[i]);
        }
        return sum;
    }

    Node after(Step step) {
        double[] sum = plus(step.increment());
        double[] dropped = new double[sum.length];
        for (int i = 0; i < sum.length; i++) {
            dropped[i] = (y[i] - sum[i]) + (step.increment()[i] + carry[i]);
        }
        return new Node(index + 1, step.time(), sum, dropped, step.nextSize(), mode, false);
    }

    Node on(Mode newMode) {
        return new Node(index, t, y, carry, size, newMode, forced);
    }

    /** The size of the largest state; NaN if one has no value. */
    double largest() {
        return Vectors.largest(y);
    }
}
