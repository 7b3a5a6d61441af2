package org.termwise.site.pages.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.termwise.analysis.Analysis;
import org.termwise.chart.BarChart;
import org.termwise.chart.Drawing;
import org.termwise.expr.typeset.Digits;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;
import org.termwise.site.document.Block;
import org.termwise.site.document.Cell;
import org.termwise.site.document.Prose;
import org.termwise.site.document.Table;
import org.termwise.study.Study;

/** The sensitivity indices of R0: a chart for the first set, and a table with a column for each distinct result. */
final class SensitivityBlocks {
    private static final int DECIMALS = 4;
    private static final int MOST_BARS = 24;

    private SensitivityBlocks() {}

    static List<Block> of(Study study, Analysis analysis) {
        List<List<String>> groups = List.copyOf(Phrases.grouped(
                        analysis,
                        set -> analysis.set(set)
                                .r0Sensitivity()
                                .filter(indices -> indices.values().stream().anyMatch(Double::isFinite))
                                .map(indices -> indices.values().stream()
                                        .map(index -> Digits.fixed(index, 7))
                                        .toList()))
                .values());
        List<Map<String, Double>> columns = groups.stream()
                .map(sets -> analysis.set(sets.get(0)).r0Sensitivity().orElseThrow())
                .toList();
        Map<Boolean, List<String>> idle = study.base().parameters().keySet().stream()
                .collect(Collectors.partitioningBy(
                        name -> columns.stream().allMatch(column -> index(column, name) == 0)));
        List<String> sorted = new ArrayList<>(idle.getOrDefault(false, List.of()));
        if (sorted.isEmpty()) {
            return List.of();
        }
        sorted.sort(Comparator.comparingDouble(name -> -size(index(columns.get(0), name))));
        List<String> unused = idle.getOrDefault(true, List.of());
        List<Block> blocks = new ArrayList<>();
        blocks.add(Block.paragraph(
                "The sensitivity index of a parameter {} is {}. An index of 0.5 means that 1% more of {} raises {} by"
                        + " about 0.5%.{}",
                Formulas.symbol("p"),
                definition(),
                Formulas.symbol("p"),
                Phrases.R0,
                unused.isEmpty() ? Prose.EMPTY : Prose.of(" The index is 0 for {}.", Phrases.names(unused))));
        blocks.addAll(chart(sorted, columns.get(0), Phrases.inSets(analysis, groups.get(0))));
        blocks.add(table(study, sorted, groups, columns));
        return List.of(new Block.Section("sensitivity", Prose.text("Sensitivity"), blocks));
    }

    private static double index(Map<String, Double> indices, String name) {
        return indices.getOrDefault(name, Double.NaN);
    }

    /** Rounded, so that equal indices keep the study's order. */
    private static double size(double index) {
        return Double.isNaN(index) ? -1 : Math.rint(Math.abs(index) * 1e7);
    }

    private static Formula definition() {
        Formula p = Formulas.symbol("p");
        Formula partial = Formulas.symbol("∂");
        return Formulas.row(
                Formulas.fraction(p, Phrases.R0),
                Formulas.fraction(Formulas.row(partial, Phrases.R0), Formulas.row(partial, p)));
    }

    private static List<Block> chart(List<String> sorted, Map<String, Double> indices, Prose sets) {
        List<String> shown = sorted.stream()
                .filter(name -> Math.abs(index(indices, name)) > 0)
                .limit(MOST_BARS)
                .toList();
        if (shown.isEmpty()) {
            return List.of();
        }
        Drawing bars = BarChart.draw(
                shown.stream().map(Formulas::name).toList(),
                shown.stream().mapToDouble(name -> index(indices, name)).toArray(),
                Formulas.words("Sensitivity index"));
        return List.of(new Block.Figure(
                "sensitivity-chart", Prose.of("What moves {}, the strongest first{}.", Phrases.R0, sets), bars));
    }

    private static Table table(
            Study study, List<String> sorted, List<List<String>> groups, List<Map<String, Double>> columns) {
        boolean labelled = sorted.stream().anyMatch(name -> study.label(name).isPresent());
        List<Table.Column> heads = new ArrayList<>(List.of(Table.Column.of("Parameter")));
        groups.forEach(sets -> heads.add(
                Table.Column.of("{}", sets.size() == study.sets().size() ? "Index" : String.join(", ", sets))));
        if (labelled) {
            heads.add(Table.Column.of("Meaning"));
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (String name : sorted) {
            List<Cell> row = new ArrayList<>(List.of(Cell.text("{}", Prose.name(name))));
            columns.forEach(column -> row.add(cell(index(column, name))));
            if (labelled) {
                row.add(Cell.text("{}", study.label(name).orElse("")));
            }
            rows.add(row);
        }
        boolean gaps = columns.stream().anyMatch(column -> column.containsValue(Double.NaN));
        return new Table(
                "sensitivity-indices",
                Prose.of(
                        "The sensitivity indices of {}.{}",
                        Phrases.R0,
                        gaps
                                ? " A dash marks an index that does not exist, as where two strains tie, or that the"
                                        + " limit on work left out."
                                : ""),
                heads,
                rows);
    }

    private static Cell cell(double index) {
        boolean tiny = Math.abs(index) < 5e-5;
        return new Cell.Numeric(index, tiny ? Digits.significant(index, 1) : Digits.fixed(index, DECIMALS));
    }
}
