package org.termwise.solver.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.termwise.solver.Solution;

/**
 * Bounds the error of a solution at any time by its distance from a second one. That distance vanishes where the two
 * cross, so it is backed by its neighbours on a grid and by the largest relative distance so far. The bounds follow
 * each state's own size, so a tiny value keeps its digits.
 */
final class ErrorBounds implements DoubleFunction<double[]> {
    /** Below it, values lose their digits. */
    static final double UNDERFLOW = 1e-280;

    private static final int CELLS = 64;

    /** Two computations may err to the same side. */
    private static final double SAFETY = 10;

    private static final double EPSILON = Math.ulp(1.0);

    /** The share of the elapsed time over which a slope is measured. */
    private static final double SLOPE_SPAN = 1e-7;

    private final Solution main;
    private final Solution check;
    private final Witness[] witnesses;
    private final double start;
    private final double end;
    private final List<Point> grid = new ArrayList<>();

    /** Each state's size and distance at a time, and its largest distance up to there, absolute and relative. */
    private record Point(double[] size, double[] distance, double[] peak, double[] drift) {}

    ErrorBounds(Solution main, Solution check, double start, double end, Witness... witnesses) {
        this.witnesses = witnesses;
        this.main = main;
        this.check = check;
        this.start = start;
        this.end = end;
    }

    @Override
    public double[] apply(double t) {
        double[] values = main.at(t);
        double[] distances = distances(t, values);
        double[] bounds = new double[values.length];
        if (t <= start || end <= start) {
            Arrays.setAll(bounds, i -> orInfinite(distances[i] + EPSILON / 2 * Math.abs(values[i])));
            return bounds;
        }
        int cell = (int) Math.min(CELLS - 1, (t - start) / (end - start) * CELLS);
        Point left = point(cell);
        Point right = point(cell + 1);
        double[] slopes = slopes(t, values);
        for (int i = 0; i < bounds.length; i++) {
            double size = Math.max(Math.abs(values[i]), lesser(left.size[i], right.size[i]));
            double distance = Math.max(distances[i], lesser(left.distance[i], right.distance[i]));
            // A state that once lay at zero but for rounding had a relative distance that means nothing later.
            double carried = lesser(left.drift[i] * size, right.peak[i]);
            // Both computations start from the same rounded rates and times, which shifts them along the curve.
            double rounding = EPSILON * (8 * size + (Math.abs(t) + 4 * (t - start)) * slopes[i]);
            double underflow = size < UNDERFLOW && left.drift[i] + point(0).size[i] > 0 ? UNDERFLOW : 0;
            bounds[i] = orInfinite(Math.max(distance, carried) + rounding + underflow);
        }
        return bounds;
    }

    /** The largest weighted distance from the other solutions. Only the check must have a value. */
    private double[] distances(double t, double[] values) {
        double[] distances = check.at(t);
        Arrays.setAll(distances, i -> SAFETY * Math.abs(values[i] - distances[i]));
        for (Witness witness : witnesses) {
            double[] others = witness.solution().at(t);
            for (int i = 0; i < values.length; i++) {
                double distance = witness.weight() * Math.abs(values[i] - others[i]);
                distances[i] = distance > distances[i] ? distance : distances[i];
            }
        }
        return distances;
    }

    private double[] slopes(double t, double[] values) {
        double earlier = Math.max(start, Math.min(t - SLOPE_SPAN * (t - start), Math.nextDown(t)));
        double[] slopes = main.at(earlier);
        Arrays.setAll(slopes, i -> Math.abs(values[i] - slopes[i]) / (t - earlier));
        return slopes;
    }

    /** The grid is filled on demand: a run of a sweep is seldom asked for bounds. */
    private synchronized Point point(int index) {
        while (grid.size() <= index) {
            grid.add(measure(grid.size()));
        }
        return grid.get(index);
    }

    private Point measure(int index) {
        double t = index == CELLS ? end : start + (end - start) * index / CELLS;
        double[] values = main.at(t);
        double[] distance = distances(t, values);
        Point point = new Point(values, distance, distance.clone(), new double[values.length]);
        Arrays.setAll(values, i -> Math.abs(values[i]));
        for (int i = 0; index > 0 && i < values.length; i++) {
            Point before = grid.get(index - 1);
            // Against the larger of two sizes, since a state may be passing through zero.
            double size = Math.max(point.size[i], before.size[i]);
            double relative = size > UNDERFLOW ? distance[i] / size : 0;
            point.drift[i] = relative > before.drift[i] ? relative : before.drift[i];
            point.peak[i] = Math.max(distance[i], before.peak[i]);
        }
        return point;
    }

    /** The lesser of two neighbours; the right one has no value past the end of a solution. */
    private static double lesser(double left, double right) {
        return right < left ? right : left;
    }

    private static double orInfinite(double bound) {
        return Double.isNaN(bound) ? Double.POSITIVE_INFINITY : bound;
    }
}
