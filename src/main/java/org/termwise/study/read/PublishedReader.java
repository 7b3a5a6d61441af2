package org.termwise.study.read;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.termwise.model.Input;
import org.termwise.study.Published;
import org.termwise.study.Study;
import org.termwise.study.table.Columns;
import org.termwise.study.table.PrintedTable;
import org.termwise.study.text.Budget;
import org.termwise.study.text.Mistake;
import org.termwise.study.text.SourceText;
import org.termwise.study.yaml.Node;

/** Reads one entry of {@code published}. */
record PublishedReader(Context context, SetsReader sets, SolversReader solvers, Budget budget, StudyFolder folder) {
    private static final String ONE_KIND =
            "An item is a table (columns, and rows or file), a series (solver and series), or unchecked.";

    Published read(String name, Node.Entry entry) {
        Fields fields = new Fields(entry, Section.PUBLISHED, context.mistakes());
        Optional<String> set = sets.chosen(fields);
        double tolerance = fields.optional("tolerance", Published.DEFAULT_TOLERANCE, this::tolerance)
                .orElse(Published.DEFAULT_TOLERANCE);
        String notes = fields.text("notes");
        if (fields.has("unchecked")) {
            fields.refuse(
                    "does not belong to an unchecked item",
                    ONE_KIND,
                    "of",
                    "columns",
                    "rows",
                    "file",
                    "at",
                    "solver",
                    "series");
            return new Published.Unchecked(
                    name,
                    notes,
                    Nodes.text(fields.required("unchecked", "The paper gives no values.")
                            .value()));
        } else if (fields.has("series") || (fields.has("solver") && !fields.has("columns"))) {
            fields.refuse("does not belong to a series", ONE_KIND, "of", "columns", "rows", "file", "at");
            Optional<String> solver = fields.required("solver", "LADM", this::seriesSolver);
            Map<String, List<Published.Term>> terms = new PrintedSeries(context, budget, set.map(sets.problems()::get))
                    .read(fields.required("series", "{S: 990 - 13.36*t}").value());
            return new Published.Series(name, notes, Mistake.need(set), tolerance, Mistake.need(solver), terms);
        }
        fields.refuse("does not belong to a table", "Name the solvers under columns.", "solver");
        return table(name, notes, fields, set, tolerance);
    }

    private double tolerance(Node node) {
        double tolerance = context.expressions().number(node);
        if (tolerance < 0 || tolerance >= 1) {
            throw node.mistake("a tolerance is a relative distance, from 0 and below 1", "For 1%, write 0.01.");
        }
        return tolerance;
    }

    private String seriesSolver(Node node) {
        String label = solvers.label(node);
        boolean noSeries = solvers.solvers().stream()
                .anyMatch(solver -> solver.label().equals(label)
                        && (!solver.spec().method().family().isSeries()
                                || solver.spec().options().step().isPresent()));
        if (noSeries || label.equals(Study.REFERENCE)) {
            throw node.mistake(
                    "'" + label + "' gives no single series to compare with",
                    "Name a series method without a step. For the solution's own Taylor series, add one with method:"
                            + " dtm.");
        }
        return label;
    }

    private Published table(String name, String notes, Fields fields, Optional<String> set, double tolerance) {
        Columns columns = ColumnsReader.read(fields, context, solvers);
        Optional<Double> at = fields.optional("at", Double.NaN, context::time);
        List<PrintedTable.Line> lines = new PrintedTable(columns, context.mistakes(), budget).read(text(fields));
        Optional<Input> vary = columns.vary();
        if (vary.isPresent()) {
            budget.spendOnVaried(lines.size(), fields);
        }
        List<Published.Row> rows = context.mistakes().all(lines, line -> {
            if (vary.isPresent()) {
                sets.checkVaried(set, vary.get(), line.row().key().value(), line.place());
            } else {
                context.notBeforeStart(line.row().key().value(), line.place());
            }
            return line.row();
        });
        return new Published.Table(
                name, notes, Mistake.need(set), tolerance, vary, Mistake.need(at), columns.checked(), rows);
    }

    private Node.Scalar text(Fields fields) {
        if (fields.has("file")) {
            fields.refuse("cannot stand beside 'file'", "Give the rows here or in a file.", "rows");
            SourceText file = folder.table(
                    Nodes.scalar(fields.required("file", "table3.csv").value()), budget);
            return Node.Scalar.of(file, 0, file.text().length());
        }
        if (!(fields.required("rows", "| with the pasted table on the lines below, or file: table3.csv")
                        .value()
                instanceof Node.Scalar rows)) {
            throw fields.get("rows")
                    .mistake(
                            "the rows must be text, as pasted",
                            "Write rows: | and then one row on each line, indented below it.");
        }
        // The lines are taken from the file itself, since YAML may have folded them into one.
        SourceText source = rows.place().source();
        String rest = source.text().substring(rows.end(), source.lineEnd(rows.end()));
        Node.Scalar typed = Node.Scalar.of(
                        source, rows.place().offset(), rows.end() + (rest.isBlank() ? rest.length() : 0))
                .inStyle(rows.style());
        return rows.style() == '"' && typed.text().contains("\\") ? rows : typed;
    }
}
