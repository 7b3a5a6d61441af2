package org.termwise.chart;

/** Small pieces of SVG. */
public final class Svg {
    private Svg() {}

    /** A coordinate, to a tenth of a pixel. */
    public static String number(double value) {
        long tenths = Math.round(value * 10);
        long size = Math.abs(tenths);
        return (tenths < 0 ? "-" : "") + size / 10 + (size % 10 == 0 ? "" : "." + size % 10);
    }

    /** A label with its baseline at y; the class {@code mid} or {@code end} moves the anchor from its start. */
    public static String text(Label label, double x, double y, String classes) {
        return "<text" + (classes.isEmpty() ? "" : " class=\"" + classes + "\"") + " x=\"" + number(x) + "\" y=\""
                + number(y) + "\">" + label.svg() + "</text>";
    }

    public static String path(String classes, String data) {
        return "<path class=\"" + classes + "\" d=\"" + data + "\"/>";
    }
}
