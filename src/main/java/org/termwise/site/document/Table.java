package org.termwise.site.document;

import java.util.List;
import java.util.Optional;

/**
 * A numbered table, downloadable as CSV and LaTeX. The first cell of each row heads it.
 *
 * @param footer rows that sum up, such as means
 */
public record Table(String anchor, Prose caption, List<Column> columns, List<List<Cell>> rows, List<List<Cell>> footer)
        implements Block {

    public Table(String anchor, Prose caption, List<Column> columns, List<List<Cell>> rows) {
        this(anchor, caption, columns, rows, List.of());
    }

    /** A column's head. Neighbours in the same view share a heading, and the reader can switch between views. */
    public record Column(Prose head, Optional<View> view) {
        public static Column of(String sentence, Object... values) {
            return new Column(Prose.of(sentence, values), Optional.empty());
        }

        public Column in(View view) {
            return new Column(head, Optional.of(view));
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
