package org.termwise.solver.numeric;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.termwise.expr.tape.Op;

/**
 * Finds the first time in a step at which an argument leaves its {@link Band}. With the switches held, every argument
 * is smooth, even that of step(w − abs(t − c)), so samples are refined only where one bends towards its edge.
 */
final class Lookout {
    private static final int DEEPEST = 48;
    private static final int MOST_REFINEMENTS = 200;

    /** Some fifty reach the last bit, unless the switch flips at t = 0. */
    private static final int MOST_BISECTIONS = 1000;

    /** A switch on the states waits until its argument is this many rounding errors past zero, so noise cannot flip it. */
    private static final double SLACK = 2;

    private final List<Watch> watches;
    private final Rates arguments;
    private final boolean needsStates;
    private final Stepper stepper;
    private final double timing;

    private record Sample(double t, double[] values) {}

    /** Times on either side of an edge. */
    private record Exit(Sample inside, double outside) {}

    /** Keeps the watches while {@code stepper} follows the rates. */
    Lookout(Switches.Held held, Stepper stepper, Tolerance tolerance) {
        watches = held.watches();
        this.stepper = stepper;
        timing = tolerance.timing();
        arguments = Watch.arguments(watches, held.rates());
        needsStates = watches.stream().anyMatch(Watch::onStates);
    }

    /** Where the step from a node to a time must end instead, if anywhere. */
    OptionalDouble firstExit(Node from, double to) {
        return new Search(from).until(to);
    }

    /** Whether every switch at a node stands as its mode says, by more than rounding error. */
    boolean admits(Node node) {
        double[] values = arguments.at(node.t(), node.y());
        double[] noise = arguments.noise(node.t(), node.y());
        return IntStream.range(0, values.length)
                .filter(i -> watches.get(i).op() == Op.SELECT)
                .allMatch(i -> node.mode().up().get(watches.get(i).slot()) ? values[i] >= 0 : values[i] < -noise[i]);
    }

    private final class Search {
        private final Node from;
        private final Sample start;
        private final Band[] bands = new Band[watches.size()];
        private int refinements;

        Search(Node from) {
            this.from = from;
            start = sample(from.t());
            double[] noise = arguments.noise(from.t(), from.y());
            for (int i = 0; i < bands.length; i++) {
                Watch watch = watches.get(i);
                bands[i] = watch.op() == Op.SELECT
                        ? Band.side(
                                from.mode().up().get(watch.slot()), watch.onStates() ? SLACK * noise[i] : 0, noise[i])
                        : Band.around(watch.op(), start.values[i], noise[i]);
            }
        }

        /** Samples that reach beyond an exit can be too far apart for the stretch before it, so that is scanned anew. */
        OptionalDouble until(double to) {
            OptionalDouble first = OptionalDouble.empty();
            Sample end = sample(to);
            while (end.t > start.t) {
                refinements = 0;
                Exit exit = scan(start, midway(start, end), end, 0);
                if (exit == null) {
                    break;
                }
                first = OptionalDouble.of(exit.outside);
                end = exit.inside;
            }
            return first;
        }

        private @Nullable Exit scan(Sample left, Sample middle, Sample right, int depth) {
            if (refinements++ > MOST_REFINEMENTS && left.t > start.t) {
                // The step ends at what has been cleared, and the next one searches on.
                return new Exit(start, left.t);
            }
            Sample[] samples = {left, midway(left, middle), middle, midway(middle, right), right};
            if (depth < DEEPEST && right.t - left.t > 16 * Math.ulp(right.t) && !areSettledBy(samples)) {
                Exit exit = scan(left, samples[1], middle, depth + 1);
                return exit != null ? exit : scan(middle, samples[3], right, depth + 1);
            }
            for (int i = 1; i < samples.length; i++) {
                if (samples[i].t > start.t && !isInside(samples[i])) {
                    return bisect(samples[i - 1], samples[i]);
                }
            }
            return null;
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

        private Exit bisect(Sample inside, Sample outside) {
            Sample low = inside;
            Sample high = outside;
            for (int i = 0; i < MOST_BISECTIONS && !areCloseEnough(low, high); i++) {
                Sample middle = midway(low, high);
                if (isInside(middle)) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            // A rough bracket may hide a whole pulse, so the step ends before it.
            return new Exit(low, hasSwitched(high) || low.t == start.t ? high.t : low.t);
        }

        /** Only a switch needs its time exactly. */
        private boolean areCloseEnough(Sample low, Sample high) {
            return hasSwitched(high)
                    ? high.t <= Math.nextUp(low.t) + timing * Math.abs(high.t)
                    : high.t - low.t < (low.t - start.t) / 16;
        }

        private boolean hasSwitched(Sample sample) {
            for (int i = 0; i < bands.length; i++) {
                if (watches.get(i).op() == Op.SELECT && !bands[i].holds(sample.values[i])) {
                    return true;
                }
            }
            return false;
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
