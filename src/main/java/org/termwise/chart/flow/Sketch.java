package org.termwise.chart.flow;

import java.util.ArrayList;
import java.util.List;
import org.termwise.chart.Label;

/** The geometry of a flow diagram, or of one connected part of it. */
record Sketch(double width, double height, List<Box> boxes, List<Arrow> arrows) {

    record Point(double x, double y) {
        Point plus(double dx, double dy) {
            return new Point(x + dx, y + dy);
        }

        double distance(Point other) {
            return StrictMath.hypot(other.x - x, other.y - y);
        }

        Point toward(Point other, double length) {
            double share = length == 0 ? 0 : length / distance(other);
            return plus(share * (other.x - x), share * (other.y - y));
        }
    }

    record Area(double x, double y, double width, double height) {
        Point centre() {
            return new Point(x + width / 2, y + height / 2);
        }

        Area plus(double dx, double dy) {
            return new Area(x + dx, y + dy, width, height);
        }
    }

    record Box(String state, Label label, Area area) {}

    enum Kind {
        TRANSFER,
        /** From or to the outside. */
        EXCHANGE,
        /** From a state that produces without being used up. */
        PRODUCTION
    }

    /** The route runs from the tail to the head. */
    record Arrow(Kind kind, List<Point> route, Label label, Area labelArea) {}

    /** Two sketches in one, with the other's corner at (dx, dy). */
    Sketch with(Sketch other, double dx, double dy) {
        List<Box> allBoxes = new ArrayList<>(boxes);
        other.boxes.forEach(
                box -> allBoxes.add(new Box(box.state(), box.label(), box.area().plus(dx, dy))));
        List<Arrow> allArrows = new ArrayList<>(arrows);
        for (Arrow arrow : other.arrows) {
            List<Point> route =
                    arrow.route().stream().map(point -> point.plus(dx, dy)).toList();
            allArrows.add(new Arrow(
                    arrow.kind(), route, arrow.label(), arrow.labelArea().plus(dx, dy)));
        }
        return new Sketch(Math.max(width, dx + other.width), Math.max(height, dy + other.height), allBoxes, allArrows);
    }
}
