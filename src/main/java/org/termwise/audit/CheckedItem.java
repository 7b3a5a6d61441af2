package org.termwise.audit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.termwise.study.Published;

/** A published item with its verdicts. */
public sealed interface CheckedItem {
    Published source();

    /** In the order of results.json: row by row without the blanks, or state by state and term by term. */
    List<Cell> cells();

    default String name() {
        return source().name();
    }

    default Counts counts() {
        return Counts.of(cells());
    }

    /** One plain-text line, without the item's name. */
    default String summary() {
        return Finding.line(counts());
    }

    /** The rows have the shape of the source's: a cell that the paper leaves blank is empty. */
    record Table(Published.Table source, List<List<Optional<Cell>>> rows) implements CheckedItem {
        @Override
        public List<Cell> cells() {
            return rows.stream().flatMap(List::stream).flatMap(Optional::stream).toList();
        }
    }

    /** For each state, one cell for each of the source's terms. */
    record Series(Published.Series source, Map<String, List<Cell>> terms) implements CheckedItem {
        @Override
        public List<Cell> cells() {
            return terms.values().stream().flatMap(List::stream).toList();
        }
    }

    record Unchecked(Published.Unchecked source) implements CheckedItem {
        @Override
        public List<Cell> cells() {
            return List.of();
        }

        @Override
        public String summary() {
            return "not checked";
        }
    }
}
