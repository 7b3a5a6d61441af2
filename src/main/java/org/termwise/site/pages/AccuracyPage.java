package org.termwise.site.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.termwise.chart.Drawing;
import org.termwise.chart.LineChart;
import org.termwise.chart.Pen;
import org.termwise.expr.typeset.Formulas;
import org.termwise.report.Samples;
import org.termwise.report.SetReport;
import org.termwise.report.SolverReport;
import org.termwise.site.document.Anchors;
import org.termwise.site.document.Block;
import org.termwise.site.document.Prose;
import org.termwise.site.pages.common.SolverPens;
import org.termwise.site.pages.common.Wording;
import org.termwise.study.Study;

/** Every solver of one set against the reference, quantity by quantity. */
final class AccuracyPage {
    /** An error this many times the quantity itself leaves the chart. */
    private static final double LARGEST_DRAWN = 100;
    /** About a pixel, as a share of a chart's height. */
    private static final double UNSEEN = 0.005;

    private final Study study;
    private final SetReport set;
    private final SolverPens pens;
    private final List<SolverReport> solvers;
    private final List<Samples> curves;

    AccuracyPage(Study study, SetReport set) {
        this.study = study;
        this.set = set;
        pens = new SolverPens(study);
        solvers = set.solvers().stream().filter(SolverReport::hasValues).toList();
        curves = solvers.stream().map(solver -> set.curves(solver.solution())).toList();
    }

    List<Block> blocks() {
        Trust trust = new Trust(study, set);
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(Block.Tone.LEAD, trust.answer())));
        blocks.addAll(Trust.warnings(set.reference().warnings()));
        blocks.addAll(trust.table());
        blocks.add(trust.reference());
        blocks.addAll(remarks());
        List<String> quantities = study.model().quantities();
        for (int q = 0; q < quantities.size(); q++) {
            blocks.add(quantity(q, quantities.get(q)));
        }
        return blocks;
    }

    private List<Block> remarks() {
        List<Block> blocks = new ArrayList<>();
        for (SolverReport solver : set.solvers()) {
            if (!solver.solution().remarks().isEmpty()
                    || !solver.solver().notes().isBlank()) {
                blocks.add(Block.paragraph(
                        "{} {}",
                        Prose.strong(Prose.text(solver.label() + ".")),
                        String.join(" ", solver.solution().remarks())));
                blocks.add(new Block.Markdown(solver.solver().notes()));
            }
        }
        return blocks.isEmpty() ? blocks : List.of(new Block.Fold(Prose.text("Notes on the solvers"), blocks));
    }

    private Block quantity(int q, String name) {
        Prose subject = Prose.of("{}{}", Prose.name(name), Wording.inSet(study, set.name()));
        List<ErrorTable.Entry> entries = solvers.stream()
                .map(solver -> new ErrorTable.Entry(
                        solver.label(),
                        set.solvers().indexOf(solver),
                        solver.rows().of(q)))
                .toList();
        Prose caption = Prose.of(solvers.isEmpty() ? "Values of {}." : "Values and errors of {}.", subject);
        Block table = new ErrorTable(
                        Formulas.symbol("t"), study.rows(), set.rows().of(q), entries)
                .table(Anchors.of("table", name), caption);
        Block solution = new Block.Figure(
                Anchors.of("solution", name),
                Prose.of("The solution for {}.{}", subject, onReference(q)),
                solution(q, name));
        // Errors that are all zero have no place on a log axis.
        boolean exact = curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.errors(q, set.curves())))
                .noneMatch(error -> error > 0);
        Block figures = exact ? solution : new Block.Pair(List.of(solution, errors(q, name, subject)));
        return new Block.Section(Anchors.of("quantity", name), Wording.heading(study, name), List.of(figures, table));
    }

    /** Names the curves that the eye cannot tell from the reference, lest the reader look for them. */
    private Prose onReference(int q) {
        DoubleSummaryStatistics span =
                Arrays.stream(set.curves().of(q)).filter(Double::isFinite).summaryStatistics();
        double unseen = UNSEEN * (span.getMax() - span.getMin());
        List<Prose> labels = IntStream.range(0, solvers.size())
                .filter(s ->
                        Arrays.stream(curves.get(s).errors(q, set.curves())).allMatch(error -> error <= unseen))
                .mapToObj(s -> Prose.text(solvers.get(s).label()))
                .toList();
        if (labels.size() > 1 && labels.size() == solvers.size()) {
            return Prose.text(" At this scale all the curves coincide.");
        }
        return labels.isEmpty()
                ? Prose.EMPTY
                : Prose.of(" {} {} on the reference.", Prose.list(labels), labels.size() == 1 ? "lies" : "lie");
    }

    private Drawing solution(int q, String name) {
        LineChart chart = Wording.overTime(study, Wording.axis(study, name))
                .curve(
                        Formulas.words("Reference"),
                        solvers.isEmpty() ? Pen.numbered(0) : Pen.REFERENCE,
                        set.grid(),
                        set.curves().of(q));
        for (int s = 0; s < solvers.size(); s++) {
            String label = solvers.get(s).label();
            chart.guest(
                    Formulas.words(label),
                    pens.of(label),
                    set.grid(),
                    curves.get(s).of(q));
        }
        return chart.draw();
    }

    private Block errors(int q, String name, Prose subject) {
        double size = set.rows().largest(q) > 0 ? set.rows().largest(q) : 1;
        double[] reference = set.curves().of(q);
        LineChart chart = Wording.overTime(
                        study, Formulas.row(Formulas.words("Absolute error in "), Formulas.name(name)))
                .logarithmic()
                .below(LARGEST_DRAWN * size);
        Map<String, double[]> drawn = new LinkedHashMap<>();
        for (int s = 0; s < solvers.size(); s++) {
            double[] errors = curves.get(s).errors(q, set.curves());
            for (int i = 0; i < errors.length; i++) {
                // Zero has no place on a log axis, and less than rounding error means nothing.
                errors[i] = set.grid()[i] == study.start()
                        ? Double.NaN
                        : Math.max(errors[i], Math.ulp(Math.max(Math.abs(reference[i]), 1e-4 * size)));
            }
            String label = solvers.get(s).label();
            chart.curve(Formulas.words(label), pens.of(label), set.grid(), errors);
            drawn.put(label, errors);
        }
        if (q < set.problem().dimension() && set.rows().largest(q) > 0) {
            chart.level(Formulas.words("Limit of validity"), study.accuracy() * size);
        }
        return new Block.Figure(
                Anchors.of("error", name),
                Prose.of("The error in {}. No curve goes below rounding error.{}", subject, alike(drawn, size)),
                chart.draw());
    }

    /** Names the error curves that hide each other, as those of methods that give the same series do. */
    private static Prose alike(Map<String, double[]> errors, double size) {
        Map<String, List<Prose>> groups = new LinkedHashMap<>();
        errors.forEach((label, own) -> {
            String first = errors.entrySet().stream()
                    .filter(other -> coincide(own, other.getValue(), size))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(label);
            groups.computeIfAbsent(first, unused -> new ArrayList<>()).add(Prose.text(label));
        });
        return Prose.join(
                "",
                groups.values().stream()
                        .filter(labels -> labels.size() > 1)
                        .map(labels -> Prose.of(" {} coincide.", Prose.list(labels)))
                        .toList());
    }

    /** Within a hundredth, or within rounding error, wherever either has a value. */
    private static boolean coincide(double[] one, double[] other, double size) {
        return IntStream.range(0, one.length)
                .allMatch(i -> Double.isNaN(one[i])
                        ? Double.isNaN(other[i])
                        : Math.abs(one[i] - other[i]) <= one[i] / 100 + 16 * Math.ulp(size));
    }
}
