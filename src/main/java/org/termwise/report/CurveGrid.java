package org.termwise.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.termwise.solver.Solution;

/** The times at which curves are drawn: even at first, then finer wherever the solution bends. */
public final class CurveGrid {
    private static final int INTERVALS = 100;
    private static final int HALVINGS = 7;
    private static final int MOST_POINTS = 3000;
    /** About a pixel, as a share of a state's range. */
    private static final double VISIBLE = 0.003;

    private CurveGrid() {}

    /** Whether the rows of a table lie decades apart, as for a stiff model, so that time wants a log axis. */
    public static boolean isLogarithmic(double[] rows) {
        double[] positive = Arrays.stream(rows).filter(t -> t > 0).toArray();
        return rows[0] >= 0
                && positive.length >= 3
                && positive[positive.length / 2] < positive[positive.length - 1] / 50;
    }

    static double[] of(Solution solution, double start, double end, double[] rows) {
        double[] times = alongAxis(start, end, rows, INTERVALS);
        NavigableMap<Double, double[]> points = new TreeMap<>();
        points.put(start, solution.at(start));
        for (double t : times) {
            points.put(t, solution.at(t));
        }
        double[] visible = visibleChanges(points.values());
        List<Double> lefts = List.copyOf(points.subMap(times[0], end).keySet());
        for (int pass = 0; pass < HALVINGS && points.size() + lefts.size() <= MOST_POINTS; pass++) {
            lefts = halveBends(solution, points, lefts, visible);
        }
        return points.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Times that lie evenly on the chart's axis. A log axis has no zero, so it starts at the first positive row. */
    static double[] alongAxis(double start, double end, double[] rows, int intervals) {
        boolean logarithmic = isLogarithmic(rows);
        double first = logarithmic && start <= 0
                ? Arrays.stream(rows).filter(t -> t > 0).findFirst().orElseThrow()
                : start;
        return even(first, end, intervals, logarithmic);
    }

    /** Equal steps, or equal ratios, with both ends exact. */
    static double[] even(double from, double to, int intervals, boolean ratios) {
        double[] values = new double[intervals + 1];
        for (int i = 0; i < intervals; i++) {
            values[i] = ratios
                    ? from * StrictMath.pow(to / from, (double) i / intervals)
                    : from + (to - from) * i / intervals;
        }
        values[intervals] = to;
        return values;
    }

    private static double[] visibleChanges(Collection<double[]> states) {
        double[] visible = new double[states.iterator().next().length];
        for (int i = 0; i < visible.length; i++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (double[] y : states) {
                low = y[i] < low ? y[i] : low;
                high = y[i] > high ? y[i] : high;
            }
            visible[i] = VISIBLE * Math.max(high - low, 1e-6 * Math.abs(high));
        }
        return visible;
    }

    /** Splits each interval whose chord misses the curve, and returns the left ends of the halves. */
    private static List<Double> halveBends(
            Solution solution, NavigableMap<Double, double[]> points, List<Double> lefts, double[] visible) {
        List<Double> halves = new ArrayList<>();
        for (double left : lefts) {
            Map.Entry<Double, double[]> right = Objects.requireNonNull(points.higherEntry(left));
            double middle = (left + right.getKey()) / 2;
            double[] y = solution.at(middle);
            if (middle > left
                    && middle < right.getKey()
                    && bends(Objects.requireNonNull(points.get(left)), y, right.getValue(), visible)) {
                points.put(middle, y);
                halves.add(left);
                halves.add(middle);
            }
        }
        return halves;
    }

    private static boolean bends(double[] left, double[] middle, double[] right, double[] visible) {
        for (int i = 0; i < middle.length; i++) {
            if (Math.abs(middle[i] - (left[i] + right[i]) / 2) > visible[i]) {
                return true;
            }
        }
        return false;
    }
}
