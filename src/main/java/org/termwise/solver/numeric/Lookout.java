package org.termwise.solver.numeric;

import java.util.OptionalDouble;
import org.termwise.expr.Op;
import org.termwise.expr.Tape;

/**
 * Finds the first time in a step at which an argument leaves its {@link Band}. With the switches held, every argument
 * is smooth, even that of step(w − abs(t − c)), so samples are refined only where one bends towards its edge.
 */
final class Lookout {
    private static final int DEEPEST = 48;
    private static final int MOST_REFINEMENTS = 200;
    private static final int MOST_BISECTIONS = 64;

    /** A switch on the states waits until its argument is this many rounding errors past zero, so noise cannot flip it. */
    private static final double SLACK = 2;

    private final Tape model;
    private final int[] slots;
    private final Rates arguments;
    private final boolean[] withStates;
    private final boolean needsStates;
    private final Stepper stepper;

    /** Watches the functions of {@code model} while {@code stepper} follows {@code held}, the same without switches. */
    Lookout(Tape model, Rates held, Stepper stepper) {
        this.model = model;
        this.stepper = stepper;
        slots = Switches.slotsWhere(model, Band::watches);
        int[] watched = Switches.argumentsOf(model, slots).outputs();
        arguments = new Rates(new Tape(model.states(), held.tape().instructions(), watched), held.work());
        boolean[] dependent = slots.length == 0 ? new boolean[0] : held.tape().slotsWithStates();
        withStates = new boolean[slots.length];
        boolean any = false;
        for (int i = 0; i < slots.length; i++) {
            withStates[i] = dependent[watched[i]];
            any |= withStates[i];
        }
        needsStates = any;
    }

    /** Where the step from a node to a time must end instead, if anywhere. */
    OptionalDouble firstExit(Node from, double to) {
        return slots.length == 0 ? OptionalDouble.empty() : new Search(from).until(to);
    }

    private record Sample(double t, double[] values) {}

    private final class Search {
        private final Node from;
        private final Sample start;
        private final Band[] bands = new Band[slots.length];
        private int refinements;

        Search(Node from) {
            this.from = from;
            start = new Sample(from.t(), arguments.at(from.t(), from.y()));
            double[] noise = arguments.noise(from.t(), from.y());
            for (int i = 0; i < bands.length; i++) {
                Op op = model.instructions().get(slots[i]).op();
                bands[i] = op == Op.SELECT
                        ? Band.side(from.branches().get(slots[i]), withStates[i] ? SLACK * noise[i] : 0, noise[i])
                        : Band.around(op, start.values[i], noise[i]);
            }
        }

        OptionalDouble until(double to) {
            Sample end = sample(to);
            return scan(start, midway(start, end), end, 0);
        }

        private OptionalDouble scan(Sample left, Sample middle, Sample right, int depth) {
            if (refinements++ > MOST_REFINEMENTS && left.t > start.t) {
                // The step ends at what has been cleared, and the next one searches on.
                return OptionalDouble.of(left.t);
            }
            Sample[] samples = {left, midway(left, middle), middle, midway(middle, right), right};
            if (depth < DEEPEST && right.t - left.t > 16 * Math.ulp(right.t) && !areSettledBy(samples)) {
                OptionalDouble exit = scan(left, samples[1], middle, depth + 1);
                return exit.isPresent() ? exit : scan(middle, samples[3], right, depth + 1);
            }
            for (int i = 1; i < samples.length; i++) {
                if (samples[i].t > start.t && !isInside(samples[i])) {
                    return OptionalDouble.of(bisect(samples[i - 1].t, samples[i].t));
                }
            }
            return OptionalDouble.empty();
        }

        private boolean areSettledBy(Sample[] samples) {
            double[] values = new double[samples.length];
            for (int i = 0; i < bands.length; i++) {
                for (int j = 0; j < values.length; j++) {
                    values[j] = samples[j].values[i];
                }
                if (!bands[i].isSettledBy(values)) {
                    return false;
                }
            }
            return true;
        }

        /** The first time outside, to the last bit. */
        private double bisect(double inside, double outside) {
            double low = inside;
            double high = outside;
            for (int i = 0; i < MOST_BISECTIONS && Math.nextUp(low) < high; i++) {
                double middle = low + (high - low) / 2;
                if (isInside(sample(middle))) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            return high;
        }

        private boolean isInside(Sample sample) {
            for (int i = 0; i < bands.length; i++) {
                if (!bands[i].holds(sample.values[i])) {
                    return false;
                }
            }
            return true;
        }

        private Sample midway(Sample left, Sample right) {
            return sample(left.t + (right.t - left.t) / 2);
        }

        private Sample sample(double t) {
            double[] y = needsStates && t > from.t() ? from.plus(stepper.increment(from, t)) : from.y();
            return new Sample(t, arguments.at(t, y));
        }
    }
}
