package org.termwise.site.pages.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.termwise.audit.Cell;
import org.termwise.audit.CheckedItem;
import org.termwise.expr.Expr;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.typeset.Digits;
import org.termwise.expr.typeset.Formulas;
import org.termwise.site.document.Prose;
import org.termwise.site.pages.common.Wording;
import org.termwise.study.Published;
import org.termwise.study.Study;

/**
 * A printed item laid out in rows and columns.
 *
 * @param corner the head of the first column
 * @param cells by row; empty where nothing is printed
 */
record Sheet(Prose caption, Prose corner, List<Head> rows, List<Head> columns, List<List<Optional<Cell>>> cells) {
    /** A row or column: what heads it, and how a sentence names it. */
    record Head(Prose shown, Prose named) {
        Head(Prose both) {
            this(both, both);
        }
    }

    static Sheet of(Study study, CheckedItem.Table item) {
        Published.Table table = item.source();
        Prose corner = Prose.math(
                table.vary().map(input -> Wording.input(study, input)).orElse(Formulas.symbol("t")));
        List<Head> rows = table.rows().stream()
                .map(row -> Prose.of("{}", Digits.parse(row.key().text())))
                .map(key -> new Head(key, Prose.of("{}\u00a0=\u00a0{}", corner, key)))
                .toList();
        List<String> quantities = table.columns().stream()
                .map(Published.Column::quantity)
                .distinct()
                .toList();
        List<Head> columns = table.columns().stream()
                .map(column -> head(column, quantities.size() > 1))
                .toList();
        Prose subject = quantities.size() == 1
                ? Wording.heading(study, quantities.get(0))
                : Prose.list(quantities.stream().map(Prose::name).toList());
        Prose time = table.vary().isPresent() ? Prose.of(", at {}", Wording.at(table.at())) : Prose.EMPTY;
        Prose caption = Prose.of(
                "The paper’s {}, as transcribed: {}{}{}",
                table.name(),
                subject,
                time,
                conditions(study, table.set(), table.tolerance()));
        return new Sheet(caption, corner, rows, columns, item.rows());
    }

    private static Head head(Published.Column column, boolean withQuantity) {
        Prose solver = Prose.text(column.solver());
        Prose value = !withQuantity
                ? solver
                : column.solver().equals(Study.REFERENCE)
                        ? Prose.name(column.quantity())
                        : Prose.of("{} by {}", Prose.name(column.quantity()), solver);
        return switch (column.measure()) {
            case VALUE -> new Head(value);
            case ABSOLUTE_ERROR -> new Head(Prose.of("Error of {}", value), Prose.of("error of {}", value));
            case PERCENT_ERROR -> new Head(Prose.of("% error of {}", value), Prose.of("percentage error of {}", value));
        };
    }

    /** Terms with the same factors share a line. The longer of the two directions runs down the page. */
    static Sheet of(Study study, CheckedItem.Series item) {
        record Slot(Expr factors, int repeat) {}
        Published.Series series = item.source();
        List<String> states = List.copyOf(series.terms().keySet());
        Map<Slot, List<Optional<Cell>>> slots = new LinkedHashMap<>();
        item.terms().forEach((state, cells) -> {
            Map<Expr, Integer> seen = new HashMap<>();
            for (int i = 0; i < cells.size(); i++) {
                Expr factors =
                        Objects.requireNonNull(series.terms().get(state)).get(i).factors();
                slots.computeIfAbsent(
                                new Slot(factors, seen.merge(factors, 1, Integer::sum)),
                                unused -> new ArrayList<>(Collections.nCopies(states.size(), Optional.empty())))
                        .set(states.indexOf(state), Optional.of(cells.get(i)));
            }
        });
        List<Head> terms =
                slots.keySet().stream().map(slot -> term(slot.factors())).toList();
        List<Head> names =
                states.stream().map(state -> new Head(Prose.name(state))).toList();
        List<List<Optional<Cell>>> byTerm = List.copyOf(slots.values());
        Prose caption = Prose.of(
                "The paper’s {}, as transcribed: the leading number of each term of the {} series{}",
                series.name(),
                series.solver(),
                conditions(study, series.set(), series.tolerance()));
        if (terms.size() >= names.size()) {
            return new Sheet(caption, Prose.text("Term"), terms, names, byTerm);
        }
        List<List<Optional<Cell>>> byState = IntStream.range(0, states.size())
                .mapToObj(state -> byTerm.stream().map(term -> term.get(state)).toList())
                .toList();
        return new Sheet(caption, Prose.text("State"), names, terms, byState);
    }

    private static Head term(Expr factors) {
        return Algebra.is(factors, 1)
                ? new Head(Prose.text("Constant"), Prose.text("constant"))
                : new Head(Prose.of("{}", factors));
    }

    /** The end of a caption: the set and the tolerance that the item is judged with. */
    private static Prose conditions(Study study, String set, double tolerance) {
        return Prose.of(
                "{}.{}",
                study.sets().size() == 1 ? "" : ", judged with the set “" + set + "”",
                tolerance == Published.DEFAULT_TOLERANCE
                        ? Prose.EMPTY
                        : Prose.of(" Close is within a share of {} of our value.", tolerance));
    }
}
