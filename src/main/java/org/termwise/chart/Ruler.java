package org.termwise.chart;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.termwise.expr.typeset.Formula;

/** A JFreeChart axis at the left or the bottom, with typeset labels that need neither a font nor a locale. */
final class Ruler extends ValueAxis {
    private static final long serialVersionUID = 1;
    private static final double LINE = Label.SIZE * 1.4;
    private static final double GAP = 7;

    private final transient Label title;
    private final transient Scale scale;
    private final transient List<Label> labels;
    private Rectangle2D frame = new Rectangle2D.Double();

    Ruler(Formula title, Scale scale) {
        super(null, null);
        this.title = Label.of(title);
        this.scale = scale;
        labels = scale.ticks().stream().map(tick -> Label.of(tick.label())).toList();
        setRange(scale.low(), scale.high());
    }

    /** Where the plot put the data, once it is drawn. */
    Rectangle2D frame() {
        return frame;
    }

    @Override
    public AxisSpace reserveSpace(
            Graphics2D surface, Plot plot, Rectangle2D area, RectangleEdge edge, AxisSpace space) {
        if (edge.equals(RectangleEdge.LEFT)) {
            space.add((title.width() > 0 ? LINE + GAP : 2) + Math.max(widestLabel(), 30) + GAP, edge);
            space.ensureAtLeast(Label.SIZE, RectangleEdge.TOP);
        } else {
            space.add(2 * LINE + GAP, edge);
            space.ensureAtLeast(Math.max(widestLabel() / 2, 10) + 2, RectangleEdge.RIGHT);
        }
        return space;
    }

    private double widestLabel() {
        return labels.stream().mapToDouble(Label::width).max().orElse(0);
    }

    @Override
    public AxisState draw(
            Graphics2D surface,
            double cursor,
            Rectangle2D area,
            Rectangle2D data,
            RectangleEdge edge,
            PlotRenderingInfo info) {
        SvgGraphics svg = (SvgGraphics) surface;
        frame = data;
        if (edge.equals(RectangleEdge.LEFT)) {
            drawLeft(svg);
        } else {
            drawBottom(svg);
        }
        AxisState state = new AxisState(cursor);
        state.setTicks(refreshTicks(surface, state, data, edge));
        return state;
    }

    private void drawLeft(SvgGraphics svg) {
        for (int i = 0; i < labels.size(); i++) {
            double y = valueToJava2D(scale.ticks().get(i).position(), frame, RectangleEdge.LEFT);
            svg.add(Svg.text(labels.get(i), frame.getMinX() - GAP, y + Label.SIZE / 3, "end"));
        }
        if (title.width() > LINE) {
            svg.add("<g transform=\"rotate(-90)\">" + Svg.text(title, -frame.getCenterY(), Label.SIZE, "mid title")
                    + "</g>");
        } else if (title.width() > 0) {
            // A lone letter is easier to read upright.
            svg.add(Svg.text(title, LINE / 2 + 1, frame.getCenterY() + Label.SIZE / 3, "mid"));
        }
    }

    private void drawBottom(SvgGraphics svg) {
        double y = frame.getMaxY();
        double[] xs = scale.ticks().stream()
                .mapToDouble(tick -> valueToJava2D(tick.position(), frame, RectangleEdge.BOTTOM))
                .toArray();
        svg.setPaint(new Ink("axis"));
        svg.draw(new Line2D.Double(frame.getMinX(), y, frame.getMaxX(), y));
        for (double x : xs) {
            svg.draw(new Line2D.Double(x, y, x, y + 4));
        }
        int every = xs.length < 2 ? 1 : (int) Math.ceil((widestLabel() + GAP) / (xs[1] - xs[0]));
        for (int i = 0; i < xs.length; i += every) {
            svg.add(Svg.text(labels.get(i), xs[i], y + LINE, "mid"));
        }
        svg.add(Svg.text(title, frame.getCenterX(), y + 2 * LINE, "mid title"));
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D surface, AxisState state, Rectangle2D data, RectangleEdge edge) {
        return scale.ticks().stream()
                .map(tick -> new NumberTick(tick.position(), "", TextAnchor.CENTER, TextAnchor.CENTER, 0))
                .toList();
    }

    @Override
    public double valueToJava2D(double value, Rectangle2D data, RectangleEdge edge) {
        return RectangleEdge.isTopOrBottom(edge)
                ? data.getMinX() + scale.share(value) * data.getWidth()
                : data.getMaxY() - scale.share(value) * data.getHeight();
    }

    @Override
    public double java2DToValue(double place, Rectangle2D data, RectangleEdge edge) {
        double share = RectangleEdge.isTopOrBottom(edge)
                ? (place - data.getMinX()) / data.getWidth()
                : (data.getMaxY() - place) / data.getHeight();
        return scale.low() + share * (scale.high() - scale.low());
    }

    /** Does nothing: the scale is chosen before the plot is made. */
    @Override
    protected void autoAdjustRange() {}

    @Override
    public void configure() {}
}
