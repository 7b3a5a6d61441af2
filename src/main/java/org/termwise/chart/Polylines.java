package org.termwise.chart;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Reduces a curve to what the eye can see. A point is {x, y}, in the positions of two scales. */
record Polylines(Scale across, Scale up) {
    /** A fifth of a pixel, as a share of the frame. */
    private static final double UNSEEN = 0.0006;
    /** Far enough outside for a line to leave the frame upright, and near enough not to overflow. */
    private static final double FAR = 1e6;

    /** The pieces of a curve that lie within the frame, thinned. A value that is not a number breaks the line. */
    List<List<double[]>> visible(double[] xs, double[] ys) {
        List<List<double[]>> pieces = new ArrayList<>();
        List<double[]> piece = new ArrayList<>();
        for (int i = 1; i < xs.length; i++) {
            double from = Math.max(-FAR, Math.min(FAR, up.share(ys[i - 1])));
            double to = Math.max(-FAR, Math.min(FAR, up.share(ys[i])));
            boolean seen = Double.isFinite(xs[i - 1] + xs[i] + from + to)
                    && Math.max(from, to) >= -UNSEEN
                    && Math.min(from, to) <= 1 + UNSEEN;
            if (seen) {
                if (piece.isEmpty()) {
                    pieces.add(piece);
                    piece.add(entry(xs[i - 1], from, xs[i], to));
                }
                piece.add(entry(xs[i], to, xs[i - 1], from));
            }
            if (!piece.isEmpty() && (!seen || to < -UNSEEN || to > 1 + UNSEEN)) {
                piece = new ArrayList<>();
            }
        }
        return pieces.stream().map(this::thinned).toList();
    }

    /** The point itself if it is in the frame; else where the line from it to its neighbour comes in. */
    private double[] entry(double x, double share, double neighbourX, double neighbourShare) {
        double inside = Math.max(0, Math.min(1, share));
        double part = Math.abs(inside - share) <= UNSEEN ? 0 : Math.min(1, (inside - share) / (neighbourShare - share));
        return new double[] {x + part * (neighbourX - x), up.low() + inside * (up.high() - up.low())};
    }

    /** Douglas and Peucker (1973): keeps the point farthest from each chord, until none is far enough to see. */
    List<double[]> thinned(List<double[]> points) {
        int count = points.size();
        double[] x = new double[count];
        double[] y = new double[count];
        for (int i = 0; i < count; i++) {
            x[i] = across.share(points.get(i)[0]);
            y[i] = up.share(points.get(i)[1]);
        }
        List<double[]> kept = new ArrayList<>(List.of(points.get(0)));
        Deque<Integer> ends = new ArrayDeque<>(List.of(count - 1));
        int from = 0;
        while (!ends.isEmpty()) {
            int farthest = farthest(x, y, from, ends.element());
            if (farthest < 0) {
                from = ends.pop();
                kept.add(points.get(from));
            } else {
                ends.push(farthest);
            }
        }
        return kept;
    }

    private static int farthest(double[] x, double[] y, int from, int to) {
        double dx = x[to] - x[from];
        double dy = y[to] - y[from];
        double length = dx * dx + dy * dy;
        double most = UNSEEN * UNSEEN;
        int farthest = -1;
        for (int i = from + 1; i < to; i++) {
            double px = x[i] - x[from];
            double py = y[i] - y[from];
            double along = length == 0 ? 0 : Math.max(0, Math.min(1, (px * dx + py * dy) / length));
            double distance = (px - along * dx) * (px - along * dx) + (py - along * dy) * (py - along * dy);
            if (distance > most) {
                most = distance;
                farthest = i;
            }
        }
        return farthest;
    }
}
