package org.termwise.solver.numeric;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** The classical step-size control: try, and scale the step by a root of the estimated error. */
final class StepControl {
    private static final double SAFETY = 0.9;
    private static final double MOST_SHRINKING = 0.1;
    private static final double MOST_GROWTH = 8;

    private StepControl() {}

    /** A step that was tried, with its error in units of the tolerance; NaN if it gave no values. */
    record Trial(double[] increment, double error) {}

    /** See {@link Stepper#step}. The error of {@code attempt} up to a time grows as the step to {@code order}. */
    static @Nullable Step step(Node from, double limit, double least, int order, DoubleFunction<Trial> attempt) {
        double size = Math.max(from.size(), least);
        double growth = MOST_GROWTH;
        while (true) {
            double to = Math.min(from.t() + size, limit);
            double h = to - from.t();
            Trial trial = attempt.apply(to);
            double factor = SAFETY * StrictMath.pow(trial.error(), -1.0 / order);
            if (trial.error() <= 1) {
                double next = h * Math.min(growth, factor);
                return new Step(to, trial.increment(), to == limit ? Math.max(next, size) : next);
            } else if (Math.min(size, h) <= least) {
                return null;
            }
            size = Math.max(least, Math.min(size, h) * (factor > MOST_SHRINKING ? factor : MOST_SHRINKING));
            growth = 1;
        }
    }
}
