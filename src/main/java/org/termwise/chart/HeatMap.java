package org.termwise.chart;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.termwise.expr.typeset.Formula;

/** A quantity over two axes, in bands between round levels, with their key at the right. */
public record HeatMap(Axis x, Axis y) {
    private static final int SHADES = 9;
    private static final int KEY_WIDTH = 12;

    /** An axis with the ascending places at which the quantity is given. */
    public record Axis(Formula label, double[] places, boolean logarithmic) {
        double[] positions() {
            return logarithmic ? Arrays.stream(places).map(StrictMath::log10).toArray() : places;
        }

        Scale scale() {
            double[] positions = positions();
            double last = positions[positions.length - 1];
            return logarithmic ? Scale.decadesBetween(positions[0], last) : Scale.between(positions[0], last);
        }
    }

    /** Draws values given by y and then by x, leaving blank those that are NaN. */
    public Drawing draw(double[][] values) {
        Scale across = x.scale();
        Scale up = y.scale();
        DoubleSummaryStatistics span = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(value -> Math.abs(value) < 1e300)
                .summaryStatistics();
        List<Scale.Tick> levels =
                (span.getCount() == 0 ? Scale.around(0, 1) : Scale.around(span.getMin(), span.getMax(), 6)).ticks();
        Ruler bottom = new Ruler(x.label(), across);
        XYPlot plot = new XYPlot(null, bottom, new Ruler(y.label(), up), new XYLineAndShapeRenderer());
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        Contours contours = new Contours(x.positions(), y.positions(), values);
        for (int band = 0; band < levels.size() - 1; band++) {
            double level = band == 0 ? -Double.MAX_VALUE : levels.get(band).position();
            Path2D region = region(contours.above(level), new Polylines(across, up));
            plot.addAnnotation(new XYShapeAnnotation(region, null, null, ink(band, levels)), false);
        }
        double labelWidth = levels.stream()
                .mapToDouble(level -> Label.of(level.label()).width())
                .max()
                .orElse(0);
        double keyLeft = LineChart.WIDTH - labelWidth - KEY_WIDTH - 7;
        SvgGraphics svg = new SvgGraphics();
        svg.draw(plot, keyLeft, LineChart.HEIGHT);
        drawKey(svg, levels, keyLeft, bottom.frame());
        return new Drawing(LineChart.WIDTH, LineChart.HEIGHT, svg.elements());
    }

    private static Path2D region(List<List<double[]>> outlines, Polylines polylines) {
        Path2D region = new Path2D.Double();
        for (List<double[]> outline : outlines) {
            region.moveTo(outline.get(0)[0], outline.get(0)[1]);
            polylines.thinned(outline).stream().skip(1).forEach(point -> region.lineTo(point[0], point[1]));
            region.closePath();
        }
        return region;
    }

    private static Ink ink(int band, List<Scale.Tick> levels) {
        return new Ink("band b" + Math.round(band * (SHADES - 1.0) / Math.max(1, levels.size() - 2)));
    }

    private static void drawKey(SvgGraphics svg, List<Scale.Tick> levels, double left, Rectangle2D frame) {
        double height = frame.getHeight() / (levels.size() - 1);
        for (int i = 0; i < levels.size(); i++) {
            double y = frame.getMaxY() - i * height;
            if (i > 0) {
                svg.setPaint(ink(i - 1, levels));
                svg.fill(new Rectangle2D.Double(left, y, KEY_WIDTH, height));
            }
            svg.add(Svg.text(Label.of(levels.get(i).label()), left + KEY_WIDTH + 5, y + Label.SIZE / 3, ""));
        }
    }
}
