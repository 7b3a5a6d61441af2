package org.termwise.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYBarDataset;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;

/** Horizontal bars from zero, the first on top. */
public final class BarChart {
    private static final int ROW = 23;
    private static final int MARGINS = 62;

    private BarChart() {}

    /** One bar for each of at least one label. A value that is not finite gets none. */
    public static Drawing draw(List<Formula> labels, double[] values, Formula axis) {
        List<Scale.Tick> rows = IntStream.range(0, values.length)
                .mapToObj(i -> new Scale.Tick(-i, labels.get(i)))
                .toList();
        DoubleSummaryStatistics span = DoubleStream.concat(
                        DoubleStream.of(0), Arrays.stream(values).filter(Double::isFinite))
                .summaryStatistics();
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries(0, bars(values, 1));
        data.addSeries(1, bars(values, -1));
        XYBarRenderer renderer = new XYBarRenderer();
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setSeriesPaint(0, new Ink("bar c1"));
        renderer.setSeriesPaint(1, new Ink("bar c0"));
        XYPlot plot = new XYPlot(
                new XYBarDataset(data, 0.62),
                new Ruler(Formulas.words(""), new Scale(0.4 - values.length, 0.5, rows)),
                new Ruler(axis, Scale.around(span.getMin(), span.getMax())),
                renderer);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setDomainGridlinesVisible(false);
        int height = ROW * values.length + MARGINS;
        SvgGraphics svg = new SvgGraphics();
        svg.draw(plot, LineChart.WIDTH, height);
        return new Drawing(LineChart.WIDTH, height, svg.elements());
    }

    private static double[][] bars(double[] values, int sign) {
        int[] rows = IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i]) && values[i] * sign > 0)
                .toArray();
        return new double[][] {
            Arrays.stream(rows).mapToDouble(i -> -i).toArray(),
            Arrays.stream(rows).mapToDouble(i -> values[i]).toArray()
        };
    }
}
