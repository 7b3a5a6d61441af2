package org.termwise.site.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.termwise.expr.typeset.Formula;
import org.termwise.site.document.Cell;
import org.termwise.site.document.Prose;
import org.termwise.site.document.Table;

/**
 * The reference beside every solver, with absolute and percentage errors and their mean and maximum.
 *
 * @param keys the first column: times, or the values of a sweep
 */
record ErrorTable(Formula keyHead, double[] keys, double[] reference, List<Entry> solvers) {
    /** A solver's values; {@code index} is its place in the study. */
    record Entry(String label, int index, double[] values) {}

    Table table(String anchor, Prose caption) {
        List<Table.Column> columns =
                new ArrayList<>(List.of(Table.Column.of("{}", keyHead), Table.Column.of("Reference")));
        for (Table.View view : Table.View.values()) {
            solvers.forEach(solver ->
                    columns.add(Table.Column.of("{}", solver.label()).in(view).ofSolver(solver.index())));
        }
        List<double[]> errors = new ArrayList<>();
        solvers.forEach(solver -> errors.add(errors(solver, false)));
        solvers.forEach(solver -> errors.add(errors(solver, true)));
        List<List<Cell>> rows =
                IntStream.range(0, keys.length).mapToObj(i -> row(i, errors)).toList();
        List<List<Cell>> footer = solvers.isEmpty()
                ? List.of()
                : List.of(
                        summary("Mean", errors, DoubleStream::average), summary("Maximum", errors, DoubleStream::max));
        boolean gaps = errors.stream()
                .limit(solvers.size())
                .flatMapToDouble(Arrays::stream)
                .anyMatch(Double::isNaN);
        Prose notes = Prose.text((solvers.isEmpty() ? "" : " Marked digits disagree with the reference.")
                + (gaps ? " The mean and maximum leave out rows with a dash." : ""));
        return new Table(anchor, Prose.of("{}{}", caption, notes), columns, rows, footer);
    }

    /** A percentage of zero does not exist, and is NaN. */
    private double[] errors(Entry solver, boolean percent) {
        double[] errors = new double[keys.length];
        for (int i = 0; i < keys.length; i++) {
            double error = Math.abs(solver.values()[i] - reference[i]);
            errors[i] = !percent ? error : reference[i] == 0 ? Double.NaN : 100 * (error / Math.abs(reference[i]));
        }
        return errors;
    }

    private List<Cell> row(int i, List<double[]> errors) {
        List<Cell> row = new ArrayList<>(List.of(Cell.number(keys[i], 10), new Cell.Value(reference[i], reference[i])));
        solvers.forEach(solver -> row.add(new Cell.Value(solver.values()[i], reference[i])));
        row.addAll(cells(errors, column -> column[i]));
        return row;
    }

    /** One number from each column of errors: first the absolute ones, then the percentages. */
    private List<Cell> cells(List<double[]> errors, ToDoubleFunction<double[]> number) {
        return IntStream.range(0, errors.size())
                .mapToObj(i -> {
                    double error = number.applyAsDouble(errors.get(i));
                    return i < solvers.size() ? Cell.error(error) : Cell.percent(error);
                })
                .toList();
    }

    private List<Cell> summary(String title, List<double[]> errors, Function<DoubleStream, OptionalDouble> measure) {
        List<Cell> row = new ArrayList<>(List.of(Cell.text(title)));
        row.addAll(Collections.nCopies(1 + solvers.size(), Cell.empty()));
        row.addAll(cells(
                errors,
                column -> measure.apply(Arrays.stream(column).filter(error -> !Double.isNaN(error)))
                        .orElse(Double.NaN)));
        return row;
    }
}
