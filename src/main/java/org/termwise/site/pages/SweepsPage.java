package org.termwise.site.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.termwise.chart.Drawing;
import org.termwise.chart.HeatMap;
import org.termwise.chart.LineChart;
import org.termwise.chart.Pen;
import org.termwise.expr.typeset.Digits;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;
import org.termwise.report.CurveGrid;
import org.termwise.report.SetReport;
import org.termwise.report.StudyReport;
import org.termwise.report.SweepReport;
import org.termwise.site.document.Anchors;
import org.termwise.site.document.Block;
import org.termwise.site.document.Page;
import org.termwise.site.document.Prose;
import org.termwise.site.pages.common.Wording;
import org.termwise.study.Study;
import org.termwise.study.Sweep;

/** What changes with the parameters: each sweep, and the sets side by side. */
final class SweepsPage {
    private final StudyReport report;
    private final Study study;

    SweepsPage(StudyReport report) {
        this.report = report;
        study = report.study();
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        report.sweeps().forEach(sweep -> blocks.add(sweep(sweep)));
        if (report.sets().size() > 1) {
            blocks.add(sets());
        }
        return blocks;
    }

    private Block sweep(SweepReport result) {
        Sweep sweep = result.sweep();
        List<Block> blocks = new ArrayList<>(
                List.of(new Block.Paragraph(Block.Tone.PLAIN, finding(result)), new Block.Markdown(sweep.notes())));
        blocks.addAll(Trust.warnings(result.warnings()));
        for (SweepReport.Column column : result.solvers()) {
            column.failure()
                    .ifPresent(why -> blocks.add(new Block.Paragraph(
                            Block.Tone.NOTE,
                            Prose.of(
                                    "{} {}",
                                    Prose.strong(Prose.text(column.solver().label() + " failed.")),
                                    why))));
        }
        for (int shown = 0; shown < sweep.show().size(); shown++) {
            String name = sweep.show().get(shown);
            List<Block> evidence = List.of(figures(result, name), table(result, shown, name));
            blocks.addAll(
                    sweep.show().size() == 1
                            ? evidence
                            : List.of(new Block.Section(
                                    Anchors.of(sweep.name(), name), Wording.heading(study, name), evidence)));
        }
        return new Block.Section(Anchors.of("sweep", sweep.name()), Prose.text(sweep.name()), blocks);
    }

    /** The range of the input, and what the first quantity is at its two ends. */
    private Prose finding(SweepReport result) {
        Sweep sweep = result.sweep();
        double[] values = sweep.values();
        Comparator<Integer> byValue = Comparator.comparingDouble(i -> values[i]);
        int least = IntStream.range(0, values.length).boxed().min(byValue).orElseThrow();
        int greatest = IntStream.range(0, values.length).boxed().max(byValue).orElseThrow();
        Prose held = study.sets().size() == 1
                ? Prose.text("Everything else is held.")
                : Prose.of("Everything else is as in set {}.", sweep.set());
        double from = result.reference()[0][least];
        double to = result.reference()[0][greatest];
        if (values[least] == values[greatest] || Double.isNaN(from + to)) {
            return Prose.of("{} is varied. {}", Wording.input(study, sweep.vary()), held);
        }
        int digits = IntStream.range(5, 10)
                .filter(n -> !Digits.significant(from, n).equals(Digits.significant(to, n)))
                .findFirst()
                .orElse(0);
        Prose change = digits == 0
                ? Prose.of("is {} at both ends", from)
                : Prose.of("goes from {} to {}", Prose.number(from, digits + 1), Prose.number(to, digits + 1));
        return Prose.of(
                "As {} goes from {} to {}, {} at {} {}. {}",
                Wording.input(study, sweep.vary()),
                values[least],
                values[greatest],
                Prose.name(sweep.show().get(0)),
                Wording.at(sweep.at()),
                change,
                held);
    }

    private Block figures(SweepReport result, String name) {
        Sweep sweep = result.sweep();
        int q = study.model().quantities().indexOf(name);
        Formula input = Wording.input(study, sweep.vary());
        LineChart chart = Wording.overTime(study, Wording.axis(study, name));
        for (int i = 0; i < result.curves().size(); i++) {
            SweepReport.Curve curve = result.curves().get(i);
            Formula label = Formulas.row(input, Formulas.EQUALS, Formulas.number(curve.value(), 6));
            chart.curve(
                    label,
                    Pen.shade(i, result.curves().size()),
                    curve.samples().times(),
                    curve.samples().of(q));
        }
        Block family = new Block.Figure(
                Anchors.of("curves", name, sweep.name()),
                Prose.of(
                        "{} for {} of {}, by the reference.",
                        Prose.name(name),
                        Wording.count(result.curves().size(), "value"),
                        input),
                chart.draw());
        return result.map()
                .<Block>map(map -> {
                    Formula axis = sweep.vary().initial()
                            ? input
                            : Wording.axis(study, sweep.vary().name());
                    Drawing drawing = new HeatMap(
                                    new HeatMap.Axis(
                                            Wording.time(study), map.times(), CurveGrid.isLogarithmic(study.rows())),
                                    new HeatMap.Axis(axis, map.inputs(), map.logarithmic()))
                            .draw(map.of(q));
                    Prose caption = Prose.of(
                            "{} over time and {}, from the reference at {} values.",
                            Prose.name(name),
                            input,
                            map.inputs().length);
                    return new Block.Pair(
                            List.of(family, new Block.Figure(Anchors.of("map", name, sweep.name()), caption, drawing)));
                })
                .orElse(family);
    }

    private Block table(SweepReport result, int shown, String name) {
        Sweep sweep = result.sweep();
        List<ErrorTable.Entry> entries = result.solvers().stream()
                .filter(column -> Arrays.stream(column.values()[shown]).anyMatch(Double::isFinite))
                .map(column -> new ErrorTable.Entry(
                        column.solver().label(), study.solvers().indexOf(column.solver()), column.values()[shown]))
                .toList();
        Formula input = Wording.input(study, sweep.vary());
        Prose caption = Prose.of("{} at {} as {} varies.", Prose.name(name), Wording.at(sweep.at()), input);
        return new ErrorTable(input, sweep.values(), result.reference()[shown], entries)
                .table(Anchors.of("table", name, sweep.name()), caption);
    }

    private Block sets() {
        List<String> quantities = study.model().quantities();
        List<Block> figures = new ArrayList<>();
        for (int q = 0; q < quantities.size(); q++) {
            String name = quantities.get(q);
            LineChart chart = Wording.overTime(study, Wording.axis(study, name));
            for (int i = 0; i < report.sets().size(); i++) {
                SetReport set = report.sets().get(i);
                chart.curve(
                        Formulas.words(set.name()),
                        Pen.numbered(i),
                        set.grid(),
                        set.curves().of(q));
            }
            figures.add(new Block.Figure(
                    Anchors.of("sets", name),
                    Prose.of("{} under each set, by the reference.", Prose.name(name)),
                    chart.draw()));
        }
        List<Block> blocks = new ArrayList<>(List.of(Block.paragraph(
                "The {} gives the values of each set.",
                Prose.link(Prose.text("Model page"), Page.Tab.MODEL.file() + "#values"))));
        for (int i = 0; i < figures.size(); i += 2) {
            blocks.add(i + 1 < figures.size() ? new Block.Pair(figures.subList(i, i + 2)) : figures.get(i));
        }
        return new Block.Section("sets", Prose.text("The sets compared"), blocks);
    }
}
