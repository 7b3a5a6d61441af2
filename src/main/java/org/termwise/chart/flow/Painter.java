package org.termwise.chart.flow;

import java.util.List;
import java.util.Locale;
import org.termwise.chart.Drawing;
import org.termwise.chart.Svg;
import org.termwise.chart.flow.Sketch.Area;
import org.termwise.chart.flow.Sketch.Arrow;
import org.termwise.chart.flow.Sketch.Box;
import org.termwise.chart.flow.Sketch.Point;

/** Writes a sketch as SVG, in the classes of {@code templates/flow.css}. */
final class Painter {
    private static final double HEAD_LENGTH = 8;
    private static final double HEAD_HALF_WIDTH = 3.2;
    private static final double CORNER = 6;

    private Painter() {}

    static Drawing paint(Sketch sketch, List<String> infected) {
        StringBuilder svg = new StringBuilder();
        for (Box box : sketch.boxes()) {
            Area area = box.area();
            svg.append("<rect class=\"compartment" + (infected.contains(box.state()) ? " infected" : "") + "\" x=\""
                    + Svg.number(area.x()) + "\" y=\"" + Svg.number(area.y()) + "\" width=\"" + Svg.number(area.width())
                    + "\" height=\"" + Svg.number(area.height()) + "\" rx=\"4\"/>");
            svg.append(Svg.text(box.label(), area.centre().x(), area.centre().y() + 5, "mid state"));
        }
        for (Arrow arrow : sketch.arrows()) {
            Point centre = arrow.labelArea().centre();
            svg.append("<g class=\"flow " + arrow.kind().name().toLowerCase(Locale.ROOT) + "\">")
                    .append(line(arrow.route()))
                    .append(Svg.text(arrow.label(), centre.x(), centre.y() + 4, "mid"))
                    .append("</g>");
        }
        return new Drawing((int) Math.ceil(sketch.width()), (int) Math.ceil(sketch.height()), svg.toString());
    }

    /** Rounded corners, so that a bend is not taken for a crossing. The head is a path: a marker would need an id. */
    private static String line(List<Point> route) {
        int last = route.size() - 1;
        StringBuilder data = new StringBuilder("M" + at(route.get(0)));
        for (int i = 1; i < last; i++) {
            Point before = route.get(i - 1);
            Point corner = route.get(i);
            Point after = route.get(i + 1);
            double radius = Math.min(CORNER, Math.min(corner.distance(before), corner.distance(after)) / 2);
            data.append("L" + at(corner.toward(before, radius)) + "Q" + at(corner) + " "
                    + at(corner.toward(after, radius)));
        }
        Point tip = route.get(last);
        Point base = tip.toward(route.get(last - 1), HEAD_LENGTH);
        double dx = (tip.y() - base.y()) * HEAD_HALF_WIDTH / HEAD_LENGTH;
        double dy = (base.x() - tip.x()) * HEAD_HALF_WIDTH / HEAD_LENGTH;
        return Svg.path("shaft", data + "L" + at(base.toward(tip, 1)))
                + Svg.path("head", "M" + at(tip) + "L" + at(base.plus(dx, dy)) + "L" + at(base.plus(-dx, -dy)) + "Z");
    }

    private static String at(Point point) {
        return Svg.number(point.x()) + "," + Svg.number(point.y());
    }
}
