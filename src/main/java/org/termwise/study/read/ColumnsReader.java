package org.termwise.study.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.termwise.expr.parse.Spelling;
import org.termwise.model.Input;
import org.termwise.study.Published;
import org.termwise.study.Study;
import org.termwise.study.table.Columns;
import org.termwise.study.text.Limits;
import org.termwise.study.text.Mistake;
import org.termwise.study.yaml.Node;

/**
 * Reads the {@code columns} of a printed table.
 *
 * @param of empty text if it is not given, and none if it is a mistake
 */
record ColumnsReader(Fields table, Context context, SolversReader solvers, Optional<String> of) {
    private static final Pattern ERROR = Pattern.compile("(?i)error ?(%?) ?\\((.+)\\)");
    private static final String FORMS =
            " A column is SOLVER, QUANTITY, QUANTITY@SOLVER, error(...), error%(...) or skip.";

    static Columns read(Fields table, Context context, SolversReader solvers) {
        Node node = table.required("columns", "[t, reference, LADM]").value();
        List<Node.Scalar> items = Nodes.items(node);
        Limits.COLUMNS.check(items.size(), node, "Split the table in two.");
        if (items.size() < 2) {
            throw node.mistake(
                    "a table needs at least two columns", "List them in square brackets, as in [t, reference, LADM].");
        }
        Set<String> quantities = context.names().quantities();
        Optional<String> of = table.optional(
                "of", quantities.size() == 1 ? quantities.iterator().next() : "", context.names()::quantity);
        ColumnsReader reader = new ColumnsReader(table, context, solvers, of);
        Optional<Optional<Input>> vary = context.mistakes().attempt(() -> reader.first(items.get(0)));
        List<Optional<Published.Column>> rest = context.mistakes().all(items.subList(1, items.size()), reader::column);
        Columns columns = new Columns(items.stream().map(Node.Scalar::text).toList(), Mistake.need(vary), rest);
        if (columns.checked().isEmpty()) {
            throw node.mistake(
                    "every column is skipped", "Name what one of them holds, or mark the item as unchecked.");
        }
        return columns;
    }

    private Optional<Input> first(Node.Scalar item) {
        String name = Names.spelled(Nodes.label(item));
        boolean declared = context.names().parameters().contains(name);
        if ((name.equalsIgnoreCase("t") || name.equalsIgnoreCase("time"))
                && !(declared && (table.has("at") || name.equals("T")))) {
            table.refuse(
                    "is for a table whose first column is a parameter", "Remove it: each row has its own time.", "at");
            return Optional.empty();
        } else if (!declared && !table.has("at") && !name.endsWith(")")) {
            throw item.mistake(
                    "the first column must be t, a parameter or an initial value such as I(0)",
                    "Write t for the time.");
        }
        Input input = context.input(item);
        if (!table.has("at")) {
            throw item.mistake(
                    "a table over " + input.spelling() + " needs the time of its values",
                    "Add, for example, at: 0.5 to the table.");
        }
        return Optional.of(input);
    }

    private Optional<Published.Column> column(Node.Scalar item) {
        String text = Nodes.label(item);
        boolean own =
                solvers.labels().contains(text) || context.names().quantities().contains(text);
        Matcher error = ERROR.matcher(text);
        if (text.equalsIgnoreCase("skip") && !own) {
            return Optional.empty();
        } else if (own || !error.matches()) {
            return Optional.of(value(item, text, Published.Measure.VALUE));
        }
        return Optional.of(value(
                item,
                error.group(2).strip(),
                error.group(1).isEmpty() ? Published.Measure.ABSOLUTE_ERROR : Published.Measure.PERCENT_ERROR));
    }

    private Published.Column value(Node.Scalar item, String text, Published.Measure measure) {
        Set<String> quantities = context.names().quantities();
        Optional<String> solver = solvers.find(text);
        int at = text.indexOf('@');
        String quantity = Names.spelled(at < 0 ? text : text.substring(0, at).strip());
        if (solver.isPresent() && at < 0 && quantities.contains(quantity)) {
            throw item.mistake(
                    "'" + text + "' is both a solver and a quantity",
                    "Write QUANTITY@SOLVER, as in " + text + "@reference.");
        } else if (solver.isPresent() && Mistake.need(of).isEmpty()) {
            throw table.mayHide("of")
                    ? Mistake.alreadyReported()
                    : table.mistake(
                            "this table does not say which quantity its solvers' columns hold",
                            "Add, for example, of: S, or write each column as S@SOLVER.");
        } else if (solver.isPresent()) {
            return new Published.Column(Mistake.need(of), solver.get(), measure);
        }
        String label = at < 0 ? Study.REFERENCE : text.substring(at + 1).strip();
        if (!quantities.contains(quantity)) {
            throw unknown(item, quantity, at < 0 ? "a solver or a quantity" : "a quantity");
        }
        return new Published.Column(
                quantity, solvers.find(label).orElseThrow(() -> unknown(item, label, "a solver's label")), measure);
    }

    private Mistake unknown(Node.Scalar item, String name, String kind) {
        if (!context.names().complete()) {
            return Mistake.alreadyReported();
        }
        List<String> known = new ArrayList<>(solvers.labels());
        known.addAll(context.names().quantities());
        String advice = Spelling.nearest(name, known)
                .map(near -> "Did you mean '" + near + "'?")
                .orElse("The solvers are " + String.join(", ", solvers.labels()) + ".");
        return item.at(Math.max(0, item.text().lastIndexOf(name)))
                .mistake("'" + name + "' is not " + kind, advice + FORMS);
    }
}
