package org.termwise.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The outlines of the region where a table of values reaches a level, by marching squares. The table is taken to be
 * ringed by missing values, so every outline closes.
 *
 * @param values by y, then by x; NaN where there is none
 */
record Contours(double[] xs, double[] ys, double[][] values) {
    /** The corners of a square, anticlockwise, as steps in x and y. */
    private static final int[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

    /** A side of a square that an outline crosses, from its corner inside the region to its corner outside. */
    private record Crossing(int insideX, int insideY, int outsideX, int outsideY) {}

    /** Closed outlines, to be filled by the even-odd rule. */
    List<List<double[]>> above(double level) {
        Map<Crossing, Crossing> next = new LinkedHashMap<>();
        for (int j = -1; j < ys.length; j++) {
            for (int i = -1; i < xs.length; i++) {
                link(i, j, level, next);
            }
        }
        List<List<double[]>> outlines = new ArrayList<>();
        while (!next.isEmpty()) {
            List<double[]> outline = new ArrayList<>();
            for (Crossing at = next.keySet().iterator().next(); at != null; at = next.remove(at)) {
                outline.add(point(at, level));
            }
            outlines.add(outline);
        }
        return outlines;
    }

    /** Joins each side where the square's rim leaves the region to the next side where it comes back. */
    private void link(int i, int j, double level, Map<Crossing, Crossing> next) {
        int inside = 0;
        for (int corner = 0; corner < 4; corner++) {
            inside |= value(i + CORNERS[corner][0], j + CORNERS[corner][1]) >= level ? 0x11 << corner : 0;
        }
        for (int corner = 0; corner < 4; corner++) {
            if ((inside >> corner & 3) == 1) {
                int back = corner + 1 + Integer.numberOfTrailingZeros(inside >> (corner + 1));
                next.put(crossing(i, j, corner, corner + 1), crossing(i, j, back, back - 1));
            }
        }
    }

    private static Crossing crossing(int i, int j, int inside, int outside) {
        int[] in = CORNERS[inside % 4];
        int[] out = CORNERS[outside % 4];
        return new Crossing(i + in[0], j + in[1], i + out[0], j + out[1]);
    }

    private double[] point(Crossing side, double level) {
        double x = xs[side.insideX()];
        double y = ys[side.insideY()];
        double inside = value(side.insideX(), side.insideY());
        double part = (inside - level) / (inside - value(side.outsideX(), side.outsideY()));
        return Double.isNaN(part)
                ? new double[] {x, y}
                : new double[] {x + part * (xs[side.outsideX()] - x), y + part * (ys[side.outsideY()] - y)};
    }

    private double value(int i, int j) {
        return i < 0 || j < 0 || i >= xs.length || j >= ys.length ? Double.NaN : values[j][i];
    }
}
