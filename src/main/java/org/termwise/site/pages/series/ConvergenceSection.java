package org.termwise.site.pages.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.termwise.chart.LineChart;
import org.termwise.chart.Pen;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;
import org.termwise.report.SetReport;
import org.termwise.report.SolverReport;
import org.termwise.report.StudyReport;
import org.termwise.report.convergence.Approximations;
import org.termwise.report.convergence.Convergence;
import org.termwise.report.convergence.Radius;
import org.termwise.report.convergence.TrustedSpan;
import org.termwise.site.document.Anchors;
import org.termwise.site.document.Block;
import org.termwise.site.document.Cell;
import org.termwise.site.document.Prose;
import org.termwise.site.document.Table;
import org.termwise.site.pages.common.SolverPens;
import org.termwise.site.pages.common.Wording;
import org.termwise.solver.series.SeriesSolution;
import org.termwise.study.Study;

/** How far a series can be trusted: one sentence in view, and the evidence folded under it. */
public final class ConvergenceSection {
    private static final int MOST_CURVES = 5;

    /** Errors above ten times the solution say nothing more, and would squeeze the rest of the chart. */
    private static final double LARGEST_ERROR_DRAWN = 10;

    private final Study study;
    private final SetReport set;
    private final String label;
    private final SeriesSolution solution;
    private final Convergence convergence;

    private ConvergenceSection(Study study, SetReport set, SolverReport solver, Convergence convergence) {
        this.study = study;
        this.set = set;
        this.convergence = convergence;
        label = solver.label();
        solution = (SeriesSolution) solver.solution();
    }

    /** Without a heading; empty for a solver that gave no series. */
    public static List<Block> of(StudyReport report, SetReport set, SolverReport solver) {
        return Convergence.of(set, solver, report.study().accuracy())
                .map(convergence -> new ConvergenceSection(report.study(), set, solver, convergence).blocks())
                .orElse(List.of());
    }

    private List<Block> blocks() {
        List<Block> evidence = List.of(
                new Block.Pair(List.of(approximations(), errors())),
                new Block.Paragraph(Block.Tone.PLAIN, Prose.join(" ", List.of(contraction(), radius()))),
                norms(),
                residuals());
        return List.of(
                new Block.Paragraph(Block.Tone.NOTE, trust()),
                new Block.Fold(Prose.text("Convergence: lower orders, errors, ratios and residual"), evidence));
    }

    private Prose trust() {
        TrustedSpan trust = convergence.trust();
        Prose accuracy = Prose.of("{}%", Prose.number(100 * study.accuracy(), 3));
        Prose excess = Prose.of(
                "the error in {} exceeds {} of the largest value of {}",
                Prose.name(state()),
                accuracy,
                Prose.name(state()));
        Formula until = Wording.at(trust.until());
        return switch (trust.limit()) {
            case END_OF_SPAN ->
                Prose.of(
                        "{} can be trusted over the whole span, up to {}: no state errs by more than {} of its"
                                + " largest value.",
                        label,
                        until,
                        accuracy);
            case POLE ->
                Prose.of(
                        "{} can be trusted up to {}, where the approximant of {} has a pole.",
                        label,
                        until,
                        Prose.name(state()));
            case END_OF_REFERENCE ->
                trust.until() == study.start()
                        ? Prose.of("There is no reference to tell how far {} can be trusted.", label)
                        : Prose.of(
                                "{} can be trusted up to {}, after which there is no reference to compare it with.",
                                label,
                                until);
            case ERROR ->
                trust.until() == study.start()
                        ? Prose.of("{} cannot be trusted at any time: {} at once.", label, excess)
                        : Prose.of("{} can be trusted up to {}; after that {}.", label, until, excess);
        };
    }

    private Block approximations() {
        Approximations lower = convergence.approximations();
        int state = convergence.trust().state();
        double[] times = lower.times();
        double[] reference = Arrays.stream(convergence.reference())
                .mapToDouble(y -> y[state])
                .toArray();
        LineChart chart = LineChart.over(Wording.time(study), Wording.axis(study, state()))
                .curve(Formulas.words("Reference"), Pen.REFERENCE, times, reference);
        int[] shown = spread(lower.orders().length);
        for (int i = 0; i < shown.length; i++) {
            Formula key = Formulas.words("Order " + lower.orders()[shown[i]]);
            chart.guest(key, Pen.shade(i, shown.length), times, lower.curve(shown[i], state));
        }
        if (!solution.approximants().isEmpty() && !solution.isMultistage()) {
            double[] values =
                    Arrays.stream(times).map(t -> solution.at(t)[state]).toArray();
            chart.guest(Formulas.words("Padé"), new SolverPens(study).of(label), times, values);
        }
        String what = solution.isMultistage() ? "Successive orders" : solution.iterates() ? "Iterates" : "Partial sums";
        Prose caption =
                Prose.of("{} of {} for {}, its least accurate state{}.", what, label, Prose.name(state()), inSet());
        return new Block.Figure(anchor("orders"), caption, chart.draw());
    }

    /** A few indices below a count, evenly spread and ending with the last.  */
    private static int[] spread(int count) {
        int curves = Math.min(count, MOST_CURVES);
        return IntStream.rangeClosed(1, curves)
                .map(i -> count == curves ? i - 1 : i * (count - 1) / curves)
                .toArray();
    }

    private Block errors() {
        double[] orders = Arrays.stream(convergence.approximations().orders())
                .asDoubleStream()
                .toArray();
        LineChart chart = LineChart.over(Formulas.words("Order"), Formulas.words("Largest error"))
                .logarithmic()
                .withMarkers()
                .below(LARGEST_ERROR_DRAWN);
        List<Convergence.Errors> errors = convergence.errors();
        for (int i = 0; i < errors.size(); i++) {
            Formula key = Formulas.row(
                    Formulas.words("Up to "), Wording.at(errors.get(i).until()));
            chart.curve(key, Pen.shade(i, errors.size()), orders, errors.get(i).shares());
        }
        Prose caption = Prose.of(
                "Error of {} against its order{}, as a share of each state’s largest value{}.",
                label,
                solution.isMultistage() ? "" : beforePade(),
                inSet());
        return new Block.Figure(
                anchor("error by order"),
                caption,
                chart.level(Formulas.words("Accuracy"), study.accuracy()).draw());
    }

    private Prose contraction() {
        int order = solution.order();
        double[] ratios = IntStream.rangeClosed(1, order)
                .mapToDouble(convergence::ratio)
                .filter(ratio -> !Double.isNaN(ratio))
                .toArray();
        if (ratios.length == 0) {
            return Prose.EMPTY;
        }
        long large = Arrays.stream(ratios).filter(ratio -> ratio >= 1).count();
        Prose opening = Prose.of(
                "A contraction argument needs each {} to be smaller than the one before{}. Up to {}",
                stepName(),
                Arrays.stream(convergence.norms()).anyMatch(norm -> norm == 0) ? ", leaving out those that are 0" : "",
                Wording.at(convergence.normsUntil()));
        return large == 0
                ? Prose.of(
                        "{} the ratios are at most {}, which proves nothing about later ones.",
                        opening,
                        Prose.number(Arrays.stream(ratios).max().orElseThrow(), 3))
                : Prose.of(
                        "{} the ratio is 1 or more in {} of {}.", opening, large, Wording.count(ratios.length, "case"));
    }

    private Prose radius() {
        OptionalDouble radius = Radius.of(set.problem());
        if (radius.isEmpty()) {
            return Prose.EMPTY;
        } else if (Double.isInfinite(radius.getAsDouble())) {
            return Prose.text("The coefficients of the solution’s own power series show no limit to its convergence.");
        }
        return Prose.of(
                "Judged by its coefficients, the solution’s power series about {} has a radius of convergence near {}."
                        + " To reach further, a method must restart or regroup the terms.",
                Wording.at(study.start()),
                Prose.number(radius.getAsDouble(), 2));
    }

    private Block norms() {
        double[] norms = convergence.norms();
        List<List<Cell>> rows = IntStream.range(0, norms.length)
                .mapToObj(k -> List.of(
                        Cell.number(k, 3),
                        Cell.error(norms[k]),
                        k == 0 ? Cell.empty() : Cell.number(convergence.ratio(k), 3)))
                .toList();
        Prose caption = Prose.of(
                "Each {} of {}: its largest size over the states up to {}{}.",
                stepName(),
                label,
                Wording.at(convergence.normsUntil()),
                inSet());
        List<Table.Column> columns = List.of(
                Table.Column.of("{}", Formulas.symbol("k")),
                Table.Column.of("Norm"),
                Table.Column.of("Ratio to the one before"));
        return new Table(anchor("ratios"), caption, columns, rows);
    }

    private Block residuals() {
        double[][] residuals = convergence.residuals().values();
        if (Arrays.stream(residuals).flatMapToDouble(Arrays::stream).allMatch(residual -> residual == 0)) {
            return Block.paragraph("Put into the equations, the series leaves no residual.");
        }
        List<String> states = set.problem().states();
        LineChart chart =
                LineChart.over(Wording.time(study), Formulas.words("Residual")).logarithmic();
        int middle = residuals[0].length / 2;
        IntStream.range(0, states.size())
                .boxed()
                .sorted(Comparator.comparingDouble(state -> -residuals[state][middle]))
                .limit(MOST_CURVES)
                .sorted()
                .forEach(state -> chart.curve(
                        Formulas.name(states.get(state)),
                        Pen.numbered(state),
                        convergence.residuals().times(),
                        residuals[state]));

        Prose caption = Prose.of(
                "The residual of {}{}{}: by how much the two sides of {} differ. It needs no reference.",
                label,
                beforePade(),
                inSet(),
                states.size() > MOST_CURVES ? "the five worst equations" : "each equation");
        return new Block.Figure(anchor("residual"), caption, chart.draw());
    }

    private String state() {
        return set.problem().states().get(convergence.trust().state());
    }

    private String stepName() {
        return solution.iterates() ? "change between iterates" : "component";
    }

    private String beforePade() {
        return solution.approximants().isEmpty() ? "" : ", before the Padé approximant";
    }

    private String inSet() {
        return Wording.inSet(study, set.name());
    }

    private String anchor(String what) {
        return Anchors.of(what, label, set.name());
    }
}
