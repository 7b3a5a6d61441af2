package org.termwise.chart.flow;

import java.util.List;
import org.termwise.chart.Label;
import org.termwise.chart.flow.Sketch.Area;
import org.termwise.chart.flow.Sketch.Arrow;
import org.termwise.chart.flow.Sketch.Point;

/**
 * A short arrow between a box and the outside, with its rate at the far end. It points into the box from above or the
 * left, and out of it below or to the right.
 */
record Stub(Side side, Label label) {
    static final double LINE = 18;

    private static final double LENGTH = 21;
    private static final double GAP = 4;

    enum Side {
        ABOVE(0, -1),
        BELOW(0, 1),
        LEFT(-1, 0),
        RIGHT(1, 0);

        final int dx;
        final int dy;

        Side(int dx, int dy) {
            this.dx = dx;
            this.dy = dy;
        }
    }

    /** The room that it needs beside its box. */
    double width() {
        return label.width() + (side.dx == 0 ? 0 : LENGTH + GAP);
    }

    double height() {
        return LINE + (side.dy == 0 ? 0 : LENGTH + GAP / 2);
    }

    Arrow beside(Area box) {
        Point near = box.centre().plus(side.dx * box.width() / 2, side.dy * box.height() / 2);
        Point far = near.plus(side.dx * LENGTH, side.dy * LENGTH);
        double width = label.width();
        Point centre = far.plus(side.dx * (GAP + width / 2), side.dy * (GAP + LINE) / 2);
        return new Arrow(
                Sketch.Kind.EXCHANGE,
                side.dx + side.dy < 0 ? List.of(far, near) : List.of(near, far),
                label,
                new Area(centre.x() - width / 2, centre.y() - LINE / 2, width, LINE));
    }
}
