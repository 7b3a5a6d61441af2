package org.termwise.chart;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;
import org.termwise.expr.Decimals;

/** The values that the page's script shows when the reader points at a chart. */
final class Readout {
    private static final int MOST_STOPS = 50;

    private Readout() {}

    /**
     * JSON with the frame's {@code top} and {@code bottom}, and {@code stops}: each is its place across the drawing,
     * its x, and then every curve's value.
     */
    static String of(List<Curve> curves, DoubleUnaryOperator shareAcross, Rectangle2D frame, int digits) {
        StringJoiner stops = new StringJoiner(",");
        double next = 0;
        double[] xs = curves.get(0).xs();
        for (double x : xs) {
            double share = shareAcross.applyAsDouble(x);
            if (share >= next - 1e-9) {
                next = (Math.floor(share * MOST_STOPS + 1e-6) + 1) / MOST_STOPS;
                StringJoiner stop = new StringJoiner(",", "[", "]");
                stop.add(Svg.number(frame.getMinX() + share * frame.getWidth()))
                        .add(number(x, digitsToTell(x, xs[xs.length - 1] - xs[0])));
                curves.forEach(curve -> stop.add(number(valueAt(curve, x), digits)));
                stops.add(stop.toString());
            }
        }
        return "{\"top\":" + Svg.number(frame.getMinY()) + ",\"bottom\":" + Svg.number(frame.getMaxY()) + ",\"stops\":["
                + stops + "]}";
    }

    /** Five digits, and one more for each that a late start, such as 2020, uses up. */
    private static int digitsToTell(double x, double span) {
        return 5 + (Math.abs(x) > span ? (int) Math.min(10, Math.ceil(StrictMath.log10(Math.abs(x) / span))) : 0);
    }

    /** Only a computed value is shown, never one read off a chord. */
    private static double valueAt(Curve curve, double x) {
        int index = Arrays.binarySearch(curve.xs(), x);
        if (index >= 0) {
            return curve.ys()[index];
        }
        return curve.ys().length == 2 && curve.ys()[0] == curve.ys()[1] ? curve.ys()[0] : Double.NaN;
    }

    private static String number(double value, int digits) {
        return Double.isFinite(value) ? Decimals.text(value, digits) : "null";
    }
}
