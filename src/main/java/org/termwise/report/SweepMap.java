package org.termwise.report;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.termwise.study.Run;
import org.termwise.study.Runs;
import org.termwise.study.Sweep;

/**
 * The reference over time and a varied input. Every line of it is solved, none interpolated.
 *
 * @param inputs ascending
 * @param logarithmic whether the inputs lie decades apart
 * @param lines the solution for each input, all at the same times
 */
public record SweepMap(double[] inputs, boolean logarithmic, List<Samples> lines) {
    private static final int FEWEST_LINES = 9;
    private static final int MOST_LINES = 33;
    private static final int TIME_INTERVALS = 80;

    public double[] times() {
        return lines.get(0).times();
    }

    /** One quantity, by input and time. */
    public double[][] of(int quantity) {
        return lines.stream().map(line -> line.of(quantity)).toArray(double[][]::new);
    }

    /** At most so many of the values, evenly picked from the least to the greatest. */
    static NavigableSet<Double> spread(double[] values, int most) {
        double[] sorted = Arrays.stream(values).sorted().distinct().toArray();
        int count = Math.min(most, sorted.length);
        NavigableSet<Double> picked = new TreeSet<>();
        for (int i = 0; i < count; i++) {
            picked.add(sorted[count == 1 ? 0 : (int) Math.round(i * (sorted.length - 1.0) / (count - 1))]);
        }
        return picked;
    }

    /** Keeps lines from the runs that the sweep makes anyway, and solves only those that are missing. */
    static final class Builder {
        private final Runs runs;
        private final Sweep sweep;
        private final double[] times;
        private final NavigableSet<Double> wanted;
        private final NavigableMap<Double, Samples> lines = new TreeMap<>();

        Builder(Runs runs, Sweep sweep, double end) {
            this.runs = runs;
            this.sweep = sweep;
            times = CurveGrid.alongAxis(runs.study().start(), end, runs.study().rows(), TIME_INTERVALS);
            wanted = spread(sweep.values(), MOST_LINES);
        }

        void offer(double value, Run run) {
            if (wanted.contains(value)) {
                add(value, run);
            }
        }

        private void add(double value, Run run) {
            lines.put(value, Samples.of(run.problem(), run.reference().solution(), times));
        }

        Optional<SweepMap> build() {
            if (wanted.size() < 2
                    || Double.isInfinite(FEWEST_LINES * (wanted.last() - wanted.first()))
                    || times[0] == times[TIME_INTERVALS]) {
                return Optional.empty();
            }
            double middle = List.copyOf(wanted).get((wanted.size() - 1) / 2);
            boolean logarithmic =
                    wanted.first() > 0 && wanted.last() >= 50 * wanted.first() && wanted.last() >= 3 * middle;
            int parts = (FEWEST_LINES + wanted.size() - 3) / (wanted.size() - 1);
            for (double low : wanted.headSet(wanted.last())) {
                double[] between = CurveGrid.even(low, Objects.requireNonNull(wanted.higher(low)), parts, logarithmic);
                for (int i = 1; i < parts; i++) {
                    add(between[i], runs.varied(sweep.set(), sweep.vary(), between[i], sweep.at()));
                }
            }
            double[] inputs =
                    lines.keySet().stream().mapToDouble(Double::doubleValue).toArray();
            return Optional.of(new SweepMap(inputs, logarithmic, List.copyOf(lines.values())));
        }
    }
}
