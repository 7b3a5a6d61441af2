package org.termwise.site.pages.series;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.termwise.expr.Expr;
import org.termwise.report.derivation.Letter;
import org.termwise.report.derivation.Notation;
import org.termwise.report.derivation.NumericSeries;
import org.termwise.series.PowerSeries;
import org.termwise.site.document.Block;
import org.termwise.site.document.Cell;
import org.termwise.site.document.Prose;
import org.termwise.site.document.Table;
import org.termwise.site.pages.common.Wording;
import org.termwise.solver.registry.Method;
import org.termwise.solver.series.SeriesSolution;

/** Every component, iterate or transform in numbers, folded away. */
final class NumericComponents {
    private static final int MOST_STATES = 20;

    private final Computed computed;
    private final SeriesSolution solution;
    private final List<String> states;
    private final int last;

    NumericComponents(Computed computed) {
        this.computed = computed;
        solution = computed.solution();
        states = computed.problem().states().stream().limit(MOST_STATES).toList();
        last = Math.min(solution.order(), Math.max(2, computed.budget() / states.size() - 1));
    }

    List<Block> blocks() {
        Method method = computed.solver().spec().method();
        if (method == Method.DTM) {
            return List.of(fold("The transforms in numbers", List.of(transforms())));
        }
        NumericSeries writer = computed.writer();
        Notation notation = computed.notation();
        Block inTime = fold(
                solution.iterates() ? "The iterates in numbers" : "The components in numbers",
                components("components", UnaryOperator.identity(), writer::inTime));
        if (method != Method.LADM) {
            return List.of(inTime);
        }
        Expr s = notation.letter(Letter.FREQUENCY);
        return List.of(
                fold(
                        "The components in the Laplace domain",
                        components("laplace", notation::laplace, term -> writer.inFrequency(term, s))),
                inTime);
    }

    private Block fold(String title, List<Block> content) {
        List<Block> blocks = new ArrayList<>(content);
        if (last < solution.order()) {
            blocks.add(Computed.aside("Those after index {} are left out for their length.", last));
        }
        blocks.addAll(computed.leftOut(states));
        return new Block.Fold(Prose.text(title), blocks);
    }

    private List<Block> components(String name, UnaryOperator<Expr> left, Function<PowerSeries.Term, Expr> writing) {
        List<PowerSeries> all = IntStream.rangeClosed(0, last)
                .mapToObj(solution::step)
                .flatMap(step -> step.stream().limit(states.size()))
                .toList();
        TermLimit limit = TermLimit.within(computed.budget(), all);
        List<Block.Equation> lines = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Expr symbol = computed.notation().component(states.get(i % states.size()), i / states.size());
            lines.add(new Block.Equation(computed.setter().set(left.apply(symbol)), limit.sum(all.get(i), writing)));
        }
        Block equations = new Block.Equations(computed.anchor(name), lines);
        return limit.cuts(all)
                ? List.of(
                        equations,
                        Computed.aside("The longest are cut short after {}.", Wording.count(limit.most(), "term")))
                : List.of(equations);
    }

    private Table transforms() {
        Notation notation = computed.notation();
        Expr k = notation.letter(Letter.TRANSFORM_INDEX);
        List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.of("{}", k)));
        states.forEach(state ->
                columns.add(Table.Column.of("{}", computed.setter().set(notation.transform(state, k)))));
        List<List<Cell>> rows = new ArrayList<>();
        for (int index = 0; index <= last; index++) {
            List<Cell> row = new ArrayList<>(List.of(Cell.number(index, NumericSeries.DIGITS)));
            // A component of this method is one term, or none, so its value at 1 is its coefficient.
            solution.step(index).stream()
                    .limit(states.size())
                    .forEach(term -> row.add(Cell.number(term.at(1), NumericSeries.DIGITS)));
            rows.add(row);
        }
        return new Table(
                computed.anchor("transforms"),
                Prose.of("The differential transforms of {}.", computed.solver().label()),
                columns,
                rows);
    }
}
