package org.termwise.chart;

/** How a curve is drawn: its classes in {@code templates/chart.css}. */
public record Pen(String classes) {
    public static final Pen REFERENCE = new Pen("ref");
    static final Pen LEVEL = new Pen("level");

    /** The number of colours in the palette, which readers with any common colour blindness can tell apart. */
    public static final int COLOURS = 8;

    /** The number of dash patterns; 0 is solid. */
    public static final int DASHES = 6;

    private static final int SHADES = 9;

    public static Pen of(int colour, int dash) {
        return new Pen("c" + colour % COLOURS + " d" + dash % DASHES);
    }

    /** For curves with no order among them, such as states or sets. */
    public static Pen numbered(int index) {
        int colour = index % COLOURS;
        // The two blues are DASHES apart, and must not share a dash.
        return of(colour, colour + colour / DASHES + index / COLOURS);
    }

    /** For one of {@code count} curves in order: the shade runs from light to dark. */
    public static Pen shade(int index, int count) {
        long shade = count == 1 ? SHADES - 1 : Math.round(index * (SHADES - 1.0) / (count - 1));
        return new Pen("r" + shade + " d" + (count - 1 - index) % 3);
    }

    /** The same pen, marked as that of a study's solver, so that the reader can hide all that it drew. */
    public Pen ofSolver(int index) {
        return new Pen(classes + " solver-" + index);
    }
}
