package org.termwise.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import org.apache.xmlgraphics.java2d.AbstractGraphics2D;
import org.apache.xmlgraphics.java2d.GraphicContext;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;

/**
 * The surface that JFreeChart draws on. Shapes become SVG paths with the classes of their {@link Ink}. It knows no
 * font, so it works on a machine that has none: text comes in as a {@link Label}.
 */
final class SvgGraphics extends AbstractGraphics2D {
    private final StringBuilder svg = new StringBuilder();
    private final StringBuilder path = new StringBuilder();
    private String pathClasses = "";

    SvgGraphics() {
        super(false);
        gc = new GraphicContext();
        // JFreeChart restores this hint after each gridline, which fails if it was never set.
        setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_DEFAULT);
    }

    /** Draws a plot in the site's plain style. */
    void draw(XYPlot plot, double width, double height) {
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(new Ink("grid"));
        plot.setRangeGridlinePaint(new Ink("grid"));
        plot.draw(this, new Rectangle2D.Double(0, 0, width, height), null, null, null);
    }

    void add(String elements) {
        finishPath();
        svg.append(elements);
    }

    String elements() {
        finishPath();
        return svg.toString();
    }

    @Override
    public void draw(Shape shape) {
        String classes = ((Ink) getPaint()).classes();
        // Shapes in the same ink share one element.
        if (!classes.equals(pathClasses)) {
            finishPath();
            pathClasses = classes;
        }
        double[] point = new double[6];
        for (PathIterator steps = shape.getPathIterator(null, 0.1); !steps.isDone(); steps.next()) {
            int step = steps.currentSegment(point);
            if (step == PathIterator.SEG_CLOSE) {
                path.append('Z');
            } else {
                path.append(step == PathIterator.SEG_MOVETO ? 'M' : ' ');
                path.append(Svg.number(point[0])).append(',').append(Svg.number(point[1]));
            }
        }
    }

    /** Whether a shape is filled is for its classes to say. */
    @Override
    public void fill(Shape shape) {
        draw(shape);
    }

    private void finishPath() {
        if (path.length() > 0) {
            svg.append(Svg.path(pathClasses, path.toString()));
            path.setLength(0);
        }
    }

    /** Does nothing: curves are cut to the frame before they are drawn, so the SVG needs no clip path. */
    @Override
    public void clip(Shape frame) {}

    @Override
    public void dispose() {}

    @Override
    public void drawString(String text, float x, float y) {
        throw unsupported();
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        throw unsupported();
    }

    @Override
    public Graphics create() {
        throw unsupported();
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        throw unsupported();
    }

    @Override
    public void setXORMode(Color colour) {
        throw unsupported();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw unsupported();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        throw unsupported();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        throw unsupported();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw unsupported();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw unsupported();
    }

    private static UnsupportedOperationException unsupported() {
        return new UnsupportedOperationException("Charts are made of shapes and labels alone");
    }
}
