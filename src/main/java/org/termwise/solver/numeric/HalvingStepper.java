package org.termwise.solver.numeric;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Takes each step of another stepper as two halves. Near the precision of doubles a finer tolerance no longer shortens
 * the steps, but this still cuts their error and keeps them clear of the edge of stability.
 */
record HalvingStepper(Stepper whole) implements Stepper {
    @Override
    public @Nullable Step step(Node from, double limit, double least) {
        Step step = whole.step(from, limit, least);
        return step == null ? null : new Step(step.time(), increment(from, step.time()), step.nextSize());
    }

    @Override
    public double[] increment(Node from, double t) {
        double[] increment = inHalves(from, t, whole::increment);
        return Vectors.isFinite(increment) ? increment : whole.increment(from, t);
    }

    /** The change of the states from a node to a time, in two steps of a method. */
    static double[] inHalves(Node from, double t, BiFunction<Node, Double, double[]> method) {
        double middle = (from.t() + t) / 2;
        double[] first = method.apply(from, middle);
        double[] second = method.apply(from.after(new Step(middle, first, from.size())), t);
        Arrays.setAll(second, i -> first[i] + second[i]);
        return second;
    }
}
