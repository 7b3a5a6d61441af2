package org.termwise.chart.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.termwise.analysis.Analysis;
import org.termwise.analysis.Flows;
import org.termwise.analysis.Models;
import org.termwise.chart.Drawing;
import org.termwise.chart.flow.Sketch.Area;
import org.termwise.chart.flow.Sketch.Arrow;
import org.termwise.expr.Expr;
import org.termwise.expr.typeset.Formulas;
import org.termwise.study.Study;

class FlowDiagramTest {
    private static FlowDiagram diagram(Study study) {
        return FlowDiagram.of(
                        Analysis.of(study).flows().value().orElseThrow(),
                        study.base().parameters().keySet())
                .orElseThrow();
    }

    /** Half a pixel inside, so that touching is allowed. */
    private static Rectangle2D inside(Area area) {
        return new Rectangle2D.Double(area.x() + 0.5, area.y() + 0.5, area.width() - 1, area.height() - 1);
    }

    private static List<Line2D> segments(Arrow arrow) {
        List<Sketch.Point> route = arrow.route();
        return IntStream.range(1, route.size())
                .<Line2D>mapToObj(i -> new Line2D.Double(
                        route.get(i - 1).x(),
                        route.get(i - 1).y(),
                        route.get(i).x(),
                        route.get(i).y()))
                .toList();
    }

    private static void assertNothingOverlaps(Sketch sketch) {
        List<Rectangle2D> areas = Stream.concat(
                        sketch.boxes().stream().map(Sketch.Box::area),
                        sketch.arrows().stream().map(Arrow::labelArea))
                .map(FlowDiagramTest::inside)
                .toList();
        List<Line2D> lines = sketch.arrows().stream()
                .flatMap(arrow -> segments(arrow).stream())
                .toList();
        for (Rectangle2D area : areas) {
            assertThat(new Rectangle2D.Double(0, 0, sketch.width(), sketch.height()).contains(area))
                    .as("%s is in the frame", area)
                    .isTrue();
            assertThat(areas.stream().filter(area::intersects)).containsExactly(area);
            assertThat(lines.stream().filter(area::intersectsLine))
                    .as("lines through %s", area)
                    .isEmpty();
        }
        for (Arrow arrow : sketch.arrows()) {
            long attached = Stream.of(
                            arrow.route().get(0),
                            arrow.route().get(arrow.route().size() - 1))
                    .filter(end -> sketch.boxes().stream()
                            .anyMatch(box -> inside(box.area()).intersects(end.x() - 1, end.y() - 1, 2, 2)))
                    .count();
            assertThat(attached).isEqualTo(arrow.kind() == Sketch.Kind.EXCHANGE ? 1 : 2);
        }
    }

    private static long crossings(Sketch sketch) {
        List<List<Line2D>> routes =
                sketch.arrows().stream().map(FlowDiagramTest::segments).toList();
        return IntStream.range(0, routes.size())
                .mapToLong(i -> routes.subList(0, i).stream()
                        .flatMap(List::stream)
                        .filter(line -> routes.get(i).stream().anyMatch(line::intersectsLine))
                        .count())
                .sum();
    }

    @ParameterizedTest
    @MethodSource("org.termwise.analysis.Models#epidemics")
    void isClearAndFitsAPhone(String name) {
        Sketch sketch = diagram(Models.named(name)).sketch();
        assertNothingOverlaps(sketch);
        assertThat(sketch.width()).isLessThanOrEqualTo(480);
        assertThat(crossings(sketch)).isLessThanOrEqualTo(name.equals("covid") ? 1 : 0);
    }

    @Test
    void nothingOverlapsInRandomNetworks() {
        Random random = new Random(4);
        for (int trial = 0; trial < 40; trial++) {
            List<String> states = IntStream.range(0, 2 + random.nextInt(9))
                    .mapToObj(i -> "X" + i)
                    .toList();
            Supplier<Expr> rate = () -> new Expr.Name("k".repeat(1 + random.nextInt(12)));
            Supplier<List<Flows.Exchange>> exchanges = () -> states.stream()
                    .filter(state -> random.nextBoolean())
                    .map(state -> new Flows.Exchange(state, rate.get(), Optional.empty()))
                    .toList();
            List<Flows.Transfer> transfers = states.stream()
                    .flatMap(from -> states.stream()
                            .filter(to -> !to.equals(from) && random.nextInt(2 * states.size()) < 3)
                            .map(to -> new Flows.Transfer(from, to, rate.get())))
                    .toList();
            Flows flows = new Flows(states, transfers, exchanges.get(), exchanges.get());
            assertNothingOverlaps(FlowDiagram.of(flows, List.of()).orElseThrow().sketch());
        }
    }

    @Test
    void aLongRateIsAbbreviatedByANameThatIsFree() {
        Flows flows = Analysis.of(Models.named("covid")).flows().value().orElseThrow();
        assertThat(FlowDiagram.of(flows, List.of("f_1"))
                        .orElseThrow()
                        .abbreviations()
                        .values())
                .containsExactly(Formulas.name("g1"));
    }

    @Test
    void threadsDrawTheSameBytes() {
        Flows flows = Analysis.of(Models.named("covid")).flows().value().orElseThrow();
        List<CompletableFuture<Drawing>> drawings = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> FlowDiagram.of(flows, List.of()).orElseThrow().draw(List.of("I")),
                        task -> new Thread(task).start()))
                .limit(6)
                .toList();
        assertThat(drawings.stream().map(CompletableFuture::join).distinct()).hasSize(1);
    }
}
