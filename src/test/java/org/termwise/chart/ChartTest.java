package org.termwise.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;

class ChartTest {
    private static final Formula T = Formulas.symbol("t");
    private static final double[] TIMES =
            IntStream.rangeClosed(0, 200).mapToDouble(i -> i / 200.0).toArray();

    private static double[] values(DoubleUnaryOperator function) {
        return Arrays.stream(TIMES).map(function).toArray();
    }

    /** The points of the paths with a class, as {x, y}. */
    private static List<double[]> points(Drawing drawing, String classes) {
        return Pattern.compile("class=\"" + classes + "\" d=\"([^\"]*)")
                .matcher(drawing.elements())
                .results()
                .flatMap(path -> Pattern.compile("([-\\d.]+),([-\\d.]+)")
                        .matcher(path.group(1))
                        .results())
                .map(point -> new double[] {Double.parseDouble(point.group(1)), Double.parseDouble(point.group(2))})
                .toList();
    }

    @Test
    void aStraightLineIsThinnedToItsEnds() {
        assertThat(points(
                        LineChart.over(T, T)
                                .curve(T, Pen.REFERENCE, TIMES, TIMES)
                                .draw(),
                        "curve ref"))
                .hasSize(2);
    }

    @Test
    void aDivergingGuestLeavesTheFrameAndFlattensNothing() {
        Drawing drawing = LineChart.over(T, T)
                .curve(T, Pen.REFERENCE, TIMES, TIMES)
                .guest(T, Pen.of(0, 0), TIMES, values(t -> t + 1e200 * Math.pow(t, 400)))
                .draw();
        List<double[]> reference = points(drawing, "curve ref");
        assertThat(reference.get(0)[1] - reference.get(1)[1]).isGreaterThan(drawing.height() / 2.0);
        assertThat(points(drawing, "curve c0 d0"))
                .isNotEmpty()
                .allMatch(point -> point[1] >= 0 && point[0] < drawing.width() / 2.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, 1e-320, 1e308, Double.NaN, Double.POSITIVE_INFINITY})
    void anyConstantGivesAFrameOfFiniteNumbers(double value) {
        double[] ys = values(t -> value);
        Drawing linear = LineChart.over(T, T).curve(T, Pen.REFERENCE, TIMES, ys).draw();
        Drawing logarithmic = LineChart.over(T, T)
                .curve(T, Pen.REFERENCE, TIMES, ys)
                .logarithmic()
                .draw();
        Drawing map = new HeatMap(new HeatMap.Axis(T, TIMES, false), new HeatMap.Axis(T, new double[] {0, 1}, false))
                .draw(new double[][] {ys, ys});
        assertThat(List.of(linear, logarithmic, map))
                .allSatisfy(drawing -> assertThat(points(drawing, "[^\"]*"))
                        .isNotEmpty()
                        .allMatch(point -> point[0] >= 0
                                && point[0] <= drawing.width()
                                && point[1] >= 0
                                && point[1] <= drawing.height()));
    }

    @Property(seed = "3", tries = 200)
    void aScaleHoldsItsValuesWithAFewDistinctTicks(@ForAll long seed) {
        Random random = new Random(seed);
        double low = random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20));
        double high = low + Math.abs(low) * Math.pow(10, random.nextDouble(-12, 6));
        Scale scale = Scale.around(low, high);
        assertThat(List.of(scale.share(low), scale.share(high))).allMatch(share -> share > -1e-4 && share < 1 + 1e-4);
        assertThat(scale.ticks().stream().map(Scale.Tick::label))
                .doesNotHaveDuplicates()
                .hasSizeBetween(3, 10);
    }

    @Test
    void aContourOfABowlIsACircle() {
        double[][] bowl = Arrays.stream(TIMES)
                .mapToObj(y -> values(x -> -Math.hypot(x - 0.5, y - 0.5)))
                .toArray(double[][]::new);
        assertThat(new Contours(TIMES, TIMES, bowl).above(-0.3))
                .singleElement()
                .satisfies(outline -> assertThat(outline)
                        .hasSizeGreaterThan(100)
                        .allMatch(point -> Math.abs(Math.hypot(point[0] - 0.5, point[1] - 0.5) - 0.3) < 1e-4));
    }

    @Test
    void barsRunFromZeroInProportion() {
        Drawing drawing = BarChart.draw(List.of(T, T), new double[] {1, -0.5}, T);
        DoubleSummaryStatistics right = points(drawing, "bar c1").stream()
                .mapToDouble(point -> point[0])
                .summaryStatistics();
        DoubleSummaryStatistics left = points(drawing, "bar c0").stream()
                .mapToDouble(point -> point[0])
                .summaryStatistics();
        assertThat(left.getMax()).isEqualTo(right.getMin());
        assertThat(right.getMax() - right.getMin()).isCloseTo(2 * (left.getMax() - left.getMin()), within(0.3));
    }
}
