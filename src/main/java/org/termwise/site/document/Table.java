package org.termwise.site.document;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A numbered table, downloadable as CSV and LaTeX. The first cell of each row heads it.
 *
 * @param footer rows that sum up, such as means
 */
public record Table(String anchor, Prose caption, List<Column> columns, List<List<Cell>> rows, List<List<Cell>> footer)
        implements Block.Anchored {
    private static final int MOST_SHOWN = 101;

    public Table(String anchor, Prose caption, List<Column> columns, List<List<Cell>> rows) {
        this(anchor, caption, columns, rows, List.of());
    }

    /** The rows that a page shows: of a long table of computed values, an even selection. Downloads hold them all. */
    public List<List<Cell>> shownRows() {
        int every = (rows.size() + MOST_SHOWN - 3) / (MOST_SHOWN - 1);
        if (every < 2 || !has(Cell.Value.class)) {
            return rows;
        }
        return IntStream.range(0, rows.size())
                .filter(i -> i % every == 0 || i == rows.size() - 1)
                .mapToObj(rows::get)
                .toList();
    }

    public boolean has(Class<? extends Cell> kind) {
        return rows.stream().anyMatch(row -> row.stream().anyMatch(kind::isInstance));
    }

    /** A column's head. Neighbours in the same view share a heading, and the reader can switch between views. */
    public record Column(Prose head, Optional<View> view, OptionalInt solver) {
        public static Column of(String sentence, Object... values) {
            return new Column(Prose.of(sentence, values), Optional.empty(), OptionalInt.empty());
        }

        public Column in(View view) {
            return new Column(head, Optional.of(view), solver);
        }

        /** Marks the column as that of a study's solver, so that the reader can hide it with the solver's curves. */
        public Column ofSolver(int index) {
            return new Column(head, view, OptionalInt.of(index));
        }
    }

    public enum View {
        VALUES("Values"),
        ABSOLUTE("Absolute error"),
        PERCENT("Percentage error");

        private final String title;

        View(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }
}
