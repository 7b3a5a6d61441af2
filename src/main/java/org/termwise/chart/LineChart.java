package org.termwise.chart;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.termwise.expr.typeset.Formula;

/** Curves over a common axis. A value that is not a number leaves a gap. */
public final class LineChart {
    static final int WIDTH = 480;
    static final int HEIGHT = 300;
    /** How far guests can stretch the frame on each side, as a share of what the other curves need. */
    private static final double GUEST_ROOM = 0.25;

    private final Formula xLabel;
    private final Formula yLabel;
    private final List<Curve> curves = new ArrayList<>();
    private boolean logarithmic;
    private boolean logarithmicTime;
    private boolean markers;
    private double ceiling = Double.POSITIVE_INFINITY;

    private LineChart(Formula xLabel, Formula yLabel) {
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    public static LineChart over(Formula xLabel, Formula yLabel) {
        return new LineChart(xLabel, yLabel);
    }

    /** A curve that the frame holds whole. Its x values ascend. */
    public LineChart curve(Formula label, Pen pen, double[] xs, double[] ys) {
        curves.add(new Curve(label, pen, xs, ys, false));
        return this;
    }

    /** A curve that may leave the frame, so that a diverging series cannot flatten the others. */
    public LineChart guest(Formula label, Pen pen, double[] xs, double[] ys) {
        curves.add(new Curve(label, pen, xs, ys, true));
        return this;
    }

    /** A thin horizontal line across the curves added so far, such as a tolerance. */
    public LineChart level(Formula label, double value) {
        DoubleSummaryStatistics span = curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.xs()))
                .filter(x -> Double.isFinite(across(x)))
                .summaryStatistics();
        return curve(label, Pen.LEVEL, new double[] {span.getMin(), span.getMax()}, new double[] {value, value});
    }

    /** Lets every curve leave the frame above a value. */
    public LineChart below(double value) {
        ceiling = value;
        return this;
    }

    public LineChart logarithmic() {
        logarithmic = true;
        return this;
    }

    public LineChart logarithmicTime(boolean wanted) {
        logarithmicTime = wanted;
        return this;
    }

    /** Marks each point, for x values that count something. */
    public LineChart withMarkers() {
        markers = true;
        return this;
    }

    public Drawing draw() {
        Scale across = scaleAcross();
        Scale up = scaleUp();
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDefaultShapesFilled(false);
        for (Curve curve : curves) {
            double[] xs = Arrays.stream(curve.xs()).map(this::across).toArray();
            double[] ys = Arrays.stream(curve.ys()).map(this::up).toArray();
            for (List<double[]> piece : new Polylines(across, up).visible(xs, ys)) {
                renderer.setSeriesPaint(
                        add(data, piece), new Ink("curve " + curve.pen().classes()), false);
            }
            if (markers || xs.length == 1) {
                List<double[]> points = IntStream.range(0, xs.length)
                        .filter(i -> Math.abs(up.share(ys[i]) - 0.5) <= 0.501)
                        .mapToObj(i -> new double[] {xs[i], ys[i]})
                        .toList();
                mark(renderer, add(data, points), curve.pen());
            }
        }
        Ruler bottom = new Ruler(xLabel, across);
        XYPlot plot = new XYPlot(data, bottom, new Ruler(yLabel, up), renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setDomainGridlinesVisible(false);
        SvgGraphics svg = new SvgGraphics();
        svg.draw(plot, WIDTH, HEIGHT);
        List<Drawing.Key> legend = curves.stream()
                .map(curve -> new Drawing.Key(curve.label(), curve.pen()))
                .toList();
        String readout = curves.isEmpty()
                ? ""
                : Readout.of(curves, x -> across.share(across(x)), bottom.frame(), logarithmic ? 3 : 7);
        return new Drawing(WIDTH, HEIGHT, svg.elements(), legend, readout);
    }

    private static int add(DefaultXYDataset data, List<double[]> points) {
        double[][] columns = new double[2][points.size()];
        for (int i = 0; i < points.size(); i++) {
            columns[0][i] = points.get(i)[0];
            columns[1][i] = points.get(i)[1];
        }
        int series = data.getSeriesCount();
        data.addSeries(series, columns);
        return series;
    }

    private static void mark(XYLineAndShapeRenderer renderer, int series, Pen pen) {
        // The style sheet's round cap turns a very short stroke into a dot.
        Path2D dot = new Path2D.Double();
        dot.moveTo(-0.1, -0.1);
        dot.lineTo(0.1, 0.1);
        renderer.setSeriesShape(series, dot, false);
        renderer.setSeriesShapesVisible(series, true);
        renderer.setSeriesLinesVisible(series, false);
        renderer.setSeriesPaint(series, new Ink("dot " + pen.classes()), false);
    }

    private double across(double x) {
        return logarithmicTime ? StrictMath.log10(x) : x;
    }

    private double up(double y) {
        return logarithmic ? StrictMath.log10(y) : y;
    }

    private Scale scaleAcross() {
        double[] xs = curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.xs()))
                .map(this::across)
                .filter(Double::isFinite)
                .toArray();
        double low = Arrays.stream(xs).min().orElse(0);
        double high = Arrays.stream(xs).max().orElse(1);
        if (markers && Arrays.stream(xs).allMatch(x -> x == Math.rint(x))) {
            return Scale.between(low - 0.3, high + 0.3).wholeTicks();
        }
        return logarithmicTime ? Scale.decadesBetween(low, high) : Scale.between(low, high);
    }

    private Scale scaleUp() {
        DoubleSummaryStatistics all = heights(curve -> true);
        DoubleSummaryStatistics held = heights(curve -> !curve.guest());
        double low = all.getCount() == 0 ? 0 : all.getMin();
        double high = all.getCount() == 0 ? 1 : all.getMax();
        if (held.getCount() > 0) {
            double room = GUEST_ROOM * (held.getMax() - held.getMin());
            // A quantity that stays positive keeps its frame above zero.
            low = Math.max(
                    low, !logarithmic && held.getMin() >= 0 ? Math.max(0, held.getMin() - room) : held.getMin() - room);
            high = Math.min(high, held.getMax() + room);
        }
        return logarithmic ? Scale.decadesAround(low, high) : Scale.around(low, high);
    }

    private DoubleSummaryStatistics heights(Predicate<Curve> which) {
        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        for (Curve curve : curves.stream().filter(which).toList()) {
            for (int i = 0; i < curve.ys().length; i++) {
                double height = up(Math.min(ceiling, curve.ys()[i]));
                if (Double.isFinite(height) && (!logarithmicTime || curve.xs()[i] > 0)) {
                    heights.accept(height);
                }
            }
        }
        return heights;
    }
}
